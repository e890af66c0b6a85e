//! Generates the parser from `src/java.lalrpop`.

fn main() -> Result<(), Box<dyn std::error::Error>> {
    println!("cargo::rerun-if-changed=src/java.lalrpop");
    lalrpop::Configuration::new().set_in_dir("src").emit_whitespace(false).process()
}
