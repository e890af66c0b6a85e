//! The budgets of a VM, and its ties to the outside.

use std::rc::Rc;
use std::sync::Arc;
use std::sync::atomic::AtomicBool;

type Resources = Rc<dyn Fn(&str) -> Option<Vec<u8>>>;

/// The default is the setting of a lap.
#[derive(Clone)]
pub struct Config {
    /// For each lap.
    pub max_steps: Option<u64>,
    /// Bytes of reachable objects.
    pub max_heap: usize,
    /// Bytes that one lap may print, where they are captured.
    pub max_output: usize,
    /// A full heap is an `OutOfMemoryError` rather than the end of the lap.
    pub heap_error: bool,
    /// Use the process's standard streams, the real clock and real random seeds.
    pub real_world: bool,
    /// Reads a resource by its class-path name.
    pub resources: Option<Resources>,
    /// Once set, ends a long run within about a million steps.
    pub interrupt: Option<Arc<AtomicBool>>,
    /// Collect at every chance. The default follows `BRVM_GC_STRESS=1`.
    pub gc_stress: bool,
}

impl Default for Config {
    fn default() -> Config {
        Config {
            max_steps: Some(100_000_000),
            max_heap: 1 << 30,
            max_output: 16 << 20,
            heap_error: false,
            real_world: false,
            resources: None,
            interrupt: None,
            gc_stress: std::env::var_os("BRVM_GC_STRESS").is_some_and(|value| value == "1"),
        }
    }
}
