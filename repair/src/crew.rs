//! Sharing work among threads, each with a machine of its own. Results come back in the order of the work.

use std::cell::RefCell;
use std::sync::atomic::{AtomicUsize, Ordering};
use std::sync::{Condvar, Mutex, PoisonError};
use std::time::{Duration, Instant};

use rayon::{ThreadPool, ThreadPoolBuilder};

use crate::STACK_SIZE;
use crate::machine::{Build, Machine, Mode, Setup};
use crate::player::Player;

/// How long the calling thread works alone. A helper must compile the program again, which short work does not repay.
const HEAD_START: Duration = Duration::from_millis(10);
const MOST_THREADS: usize = 256;

/// Where a thread keeps its machine between pieces of work.
#[derive(Default)]
pub(crate) struct Bench(Option<Player>);

impl Bench {
    pub fn player(&mut self, setup: &Setup, mode: Mode) -> &mut Player {
        let build = Build::new(&setup.options, mode);
        self.0.take_if(|player| player.machine.build != build);
        self.0.get_or_insert_with(|| Player::new(Machine::new(setup, build), setup.catalog.clone()))
    }

    /// The machine, in its first state.
    pub fn machine(&mut self, setup: &Setup, mode: Mode) -> &mut Machine {
        self.player(setup, mode).vacate()
    }
}

thread_local! {
    static BENCH: RefCell<Bench> = RefCell::default();
}

/// The calling thread and its helpers. One crew serves one project.
pub(crate) struct Crew {
    pub own: Bench,
    /// 0 until the number of cores has been asked.
    jobs: usize,
    pool: Option<ThreadPool>,
    head_start: Duration,
}

impl Crew {
    pub fn new(jobs: usize) -> Crew {
        Crew { own: Bench::default(), jobs: jobs.min(MOST_THREADS), pool: None, head_start: HEAD_START }
    }

    pub fn jobs(&mut self) -> usize {
        if self.jobs == 0 {
            self.jobs = std::thread::available_parallelism().map_or(1, usize::from).min(MOST_THREADS);
        }
        self.jobs
    }

    /// Where the address space is capped, keeps to as many threads as can all fill a heap of that size.
    pub fn fit_in_memory(&mut self, heap: usize) {
        if let Some(cap) = address_space_cap() {
            // The collector copies, and its spaces grow in steps.
            let each = heap.saturating_mul(4).saturating_add(STACK_SIZE);
            self.jobs = self.jobs().min(cap / each).max(1);
        }
    }

    /// Makes do with fewer threads where the system refuses their stacks.
    fn hire(&mut self) {
        while self.pool.is_none() && self.jobs() > 1 {
            self.pool = ThreadPoolBuilder::new().num_threads(self.jobs - 1).stack_size(STACK_SIZE).build().ok();
            if self.pool.is_none() {
                self.jobs /= 2;
            }
        }
    }

    /// Does `work` on each item. A thread takes `chunk` neighbours at a time.
    pub fn map<T: Sync, R: Send>(
        &mut self,
        items: &[T],
        chunk: usize,
        work: impl Fn(&mut Bench, &T) -> R + Sync,
    ) -> Vec<R> {
        if items.len() > chunk {
            self.hire();
        }
        let Some(pool) = self.pool.as_ref().filter(|_| items.len() > chunk) else {
            return items.iter().map(|item| work(&mut self.own, item)).collect();
        };
        let (next, parts) = (AtomicUsize::new(0), Mutex::new(Vec::new()));
        let drain = |bench: &mut Bench| {
            while let Some((index, items)) = items.chunks(chunk).enumerate().nth(next.fetch_add(1, Ordering::Relaxed)) {
                let part: Vec<R> = items.iter().map(|item| work(bench, item)).collect();
                parts.lock().unwrap_or_else(PoisonError::into_inner).push((index, part));
            }
        };
        let (started, head_start) = (Instant::now(), self.head_start);
        let (finished, signal) = (Mutex::new(false), Condvar::new());
        pool.in_place_scope(|scope| {
            scope.spawn_broadcast(|_, _| {
                let finished = finished.lock().unwrap_or_else(PoisonError::into_inner);
                drop(signal.wait_timeout_while(finished, head_start, |finished| !*finished));
                BENCH.with_borrow_mut(drain);
            });
            drain(&mut self.own);
            *finished.lock().unwrap_or_else(PoisonError::into_inner) = true;
            signal.notify_all();
        });
        self.head_start = head_start.saturating_sub(started.elapsed());
        let mut parts = parts.into_inner().unwrap_or_else(PoisonError::into_inner);
        parts.sort_unstable_by_key(|part| part.0);
        parts.into_iter().flat_map(|part| part.1).collect()
    }
}

/// What `ulimit -v` has set, on Linux.
fn address_space_cap() -> Option<usize> {
    let limits = std::fs::read_to_string("/proc/self/limits").ok()?;
    limits.lines().find_map(|line| line.strip_prefix("Max address space"))?.split_whitespace().next()?.parse().ok()
}
