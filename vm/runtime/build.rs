//! Tells the interpreter whether this build turns calls in tail position into jumps.

fn main() {
    let setting = |name| std::env::var(name).unwrap_or_default();
    let optimised = matches!(&*setting("OPT_LEVEL"), "2" | "3" | "s" | "z");
    let known = matches!(&*setting("CARGO_CFG_TARGET_ARCH"), "x86_64" | "aarch64");
    println!("cargo::rustc-check-cfg=cfg(tail_calls)");
    if optimised && known {
        println!("cargo::rustc-cfg=tail_calls");
    }
    println!("cargo::rerun-if-changed=build.rs");
}
