//! The public API of the library.

use brvm::Repair;

use crate::support::brvm;

#[test]
fn a_trace_in_a_snapshot() {
    let trace = Repair::new("programs/session.jl").zeta(0.8).laps(6).seed(7).run().unwrap();
    assert!(trace.is_success());
    insta::assert_snapshot!(trace);
}

#[test]
fn each_setting_means_what_its_flag_does() {
    let repair = Repair::new("programs/ucb.jl").entry("Main.request").policy("ucb").models(["null", "arith"]);
    let trace = repair.zeta(0.25).laps(12).seed(3).retries(1).keep_state(true).run().unwrap();
    let flags =
        "--entry Main.request --policy ucb --models null,arith --zeta 0.25 --laps 12 --seed 3 --retries 1 --state keep";
    assert_eq!(trace.to_string(), brvm(&format!("run ucb.jl {flags} --format trace")).exits(0).stdout);
}

#[test]
fn an_oracle_narrows_the_patches() {
    let repair = Repair::new("programs/weak_oracle.jl");
    assert_eq!(repair.explore().unwrap().patch_count(), 6);
    assert_eq!(repair.oracle("Bank.balanced").explore().unwrap().patch_count(), 2);
}

#[test]
fn a_failure_without_a_patch_is_no_error() {
    let trace = Repair::from_source("lost.jl", include_str!("../../programs/hopeless.jl")).explore().unwrap();
    assert!(!trace.is_success());
    assert!(trace.to_string().contains("lost.jl:"), "{trace}");
}

#[test]
fn errors_give_their_cause() {
    let session = || Repair::new("programs/session.jl");
    for (repair, cause) in [
        (session().zeta(2.0), "zeta"),
        (session().policy("greedy"), "epsilon"),
        (session().test("Absent"), "Absent"),
        (session().lib("no-such-folder"), "no-such-folder"),
        (Repair::from_source("broken.jl", "class Main {\n int x = ; }"), "broken.jl:2"),
    ] {
        let message = repair.run().unwrap_err().to_string();
        assert!(message.contains(cause), "{message}");
    }
}
