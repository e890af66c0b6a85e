//! What a test's timeout needs from the VM, where no second thread can watch the test.

use super::prelude::*;

pub(super) fn find(key: &str) -> Option<Native> {
    Some(match key.strip_prefix("brvm.junit.Deadline.")? {
        "waitedNanos()" => native(|vm: &mut Vm| Ok(vm.state.clock)),
        "allowSteps(long)" => native(|vm: &mut Vm, steps: i64| {
            let limit = vm.state.max_steps;
            vm.state.max_steps = limit.min(vm.state.steps.saturating_add(steps as u64));
            Ok(limit as i64)
        }),
        "restoreLimit(long)" => native(|vm: &mut Vm, limit: i64| {
            vm.state.max_steps = limit as u64;
            Ok(())
        }),
        _ => return None,
    })
}
