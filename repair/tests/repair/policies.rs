//! What each policy promises.

use brvm_repair::{Case, Options, PolicyKind, State, Status};

use crate::support::{GEARS, handled, patches, run};

fn with(policy: PolicyKind, zeta: f64) -> Options {
    Options { policy, zeta, ..Options::default() }
}

#[test]
fn epsilon_tries_each_decision_of_a_point_before_any_twice() {
    let entry = run(GEARS, Options { laps: 8, ..with(PolicyKind::Epsilon, 0.0) });
    let mut firsts: Vec<_> =
        entry.sequences.iter().map(|it| (it.decisions[0].strategy, &it.decisions[0].value)).collect();
    firsts.sort();
    firsts.dedup();
    assert_eq!(firsts.len(), 8);
    let cases: Vec<Case> = entry.run.unwrap().trace.iter().map(|lap| lap.attempts[0].cases[0]).collect();
    assert_eq!(cases, [[Case::New].as_slice(), &[Case::Explore; 7]].concat());
}

#[test]
fn at_zeta_one_the_first_patch_is_kept_to() {
    for policy in [PolicyKind::Epsilon, PolicyKind::Frontier, PolicyKind::Anneal, PolicyKind::Contextual] {
        let entry = run(GEARS, with(policy, 1.0));
        let run = entry.run.as_ref().unwrap();
        assert_eq!((entry.portfolio().len(), run.handled), (1, 201 - run.last_new_lap), "{policy}");
    }
}

#[test]
fn frontier_tries_each_failing_sequence_once_and_then_only_exploits() {
    let entry = run(GEARS, with(PolicyKind::Frontier, 0.0));
    assert!(entry.complete && entry.sequences.iter().all(|sequence| sequence.valid() || sequence.uses == 1));
    assert_eq!((entry.sequences.len(), entry.portfolio().len(), handled(&entry)), (57, 8, 200 - 49));
}

#[test]
fn retries_and_frontier_end_when_there_is_no_patch() {
    let hopeless = GEARS.replace("== 3", "== 9");
    let entry = run(&hopeless, Options { laps: 3, retries: u64::MAX, ..Options::default() });
    assert_eq!((entry.status, entry.complete, entry.run.unwrap().attempts), (Status::Unrepaired, true, 3 * 57));
    assert_eq!(run(&hopeless, with(PolicyKind::Frontier, 0.5)).run.unwrap().attempts, 57);
}

#[test]
fn enough_retries_lose_no_lap_under_any_policy() {
    for &policy in PolicyKind::ALL {
        assert_eq!(handled(&run(GEARS, Options { retries: 56, laps: 30, ..with(policy, 0.0) })), 30, "{policy}");
    }
}

#[test]
fn anneal_ends_by_exploiting() {
    let late = |policy| {
        let trace = run(GEARS, with(policy, 0.0)).run.unwrap().trace;
        trace[180..].iter().filter(|lap| lap.outcome == brvm_repair::Outcome::Passed).count()
    };
    assert!(late(PolicyKind::Anneal) >= 16 && late(PolicyKind::Epsilon) <= 8);
}

#[test]
fn bandits_find_the_decision_that_passes_most_often() {
    let source = "enum Room { BOOTH, STUDY, HALL }
        class Main { static int seats; static Room usual() { return null; }
            static void book() { seats = 3 * (usual().ordinal() + 1); }
            static void lap(int n) { book(); assert seats > n * 7 % 10; } }";
    for policy in [PolicyKind::Ucb, PolicyKind::Thompson] {
        let entry = run(source, with(policy, 0.5));
        let favourite = entry.sequences.iter().max_by_key(|sequence| sequence.uses).unwrap();
        assert!(favourite.decisions[0].value == "Room.HALL" && handled(&entry) > 150, "{policy}");
    }
}

#[test]
fn contextual_tells_callers_and_null_variables_apart() {
    let by_caller = "class Main { static String rules; static boolean allowed() { return rules.isBlank(); }
        static boolean read() { return allowed(); } static boolean delete() { return !allowed(); }
        static void lap(int n) { boolean right = n % 2 == 0 ? read() : delete(); assert right; } }";
    let by_variable = "class Main { static String rules; static boolean allowed(Main user) { return rules.isBlank(); }
        static void lap(int n) { boolean got = allowed(n % 2 == 0 ? null : new Main()); assert got == (n % 2 == 1); } }";
    for source in [by_caller, by_variable] {
        assert!(handled(&run(source, with(PolicyKind::Contextual, 1.0))) >= 190);
        assert!(handled(&run(source, with(PolicyKind::Epsilon, 1.0))) <= 100);
    }
}

#[test]
fn a_patch_that_stops_working_loses_its_rank() {
    let source = "class Main { static int served; static Boolean open() { return null; }
        static boolean ask() { return open(); }
        public static void main(String[] args) { boolean open = ask(); assert open == served++ < 150; } }";
    for &policy in PolicyKind::ALL {
        let entry = run(source, Options { state: State::Keep, ..with(policy, 1.0) });
        assert!(handled(&entry) >= 185 && patches(&entry)[0].ends_with("false"), "{policy}: {}", handled(&entry));
    }
}
