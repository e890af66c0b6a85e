//! All that a program can see or touch outside the VM: the standard streams, the clock, random seeds and resources.
//! In a lap each is part of the state; only `Config::real_world` ties them to the process.

use std::hash::{BuildHasher, RandomState};
use std::io::{self, Read, Write};
use std::rc::Rc;
use std::time::{Duration, Instant, SystemTime};

use hashbrown::HashMap;

use crate::{Abort, Budget, Outcome, Vm};

/// When every lap starts: 2024-01-01T12:00:00Z.
const LAP_EPOCH_MILLIS: i64 = 1_704_110_400_000;
/// A lap's clock moves with its steps and its readings, so that a loop that waits for it ends.
const NANOS_PER_STEP: i64 = 10;
const NANOS_PER_READING: i64 = 1_000;
const OUTPUT_BUFFER: usize = 1 << 14;
/// The most bytes of resources that are kept, and what an entry takes beyond its name and contents.
const RESOURCE_CACHE: usize = 16 << 20;
const RESOURCE_OVERHEAD: usize = 64;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Stream {
    Out,
    Err,
}

/// The standard streams of a program in the real world.
pub struct Console {
    pub input: Box<dyn Read>,
    pub output: Box<dyn Write>,
    pub error: Box<dyn Write>,
}

pub(crate) struct World {
    console: Console,
    /// What has been captured, by stream. A rollback truncates it.
    pub captured: [Vec<u8>; 2],
    /// Real standard output that is not yet written.
    buffer: Vec<u8>,
    pub output_closed: bool,
    started: Instant,
    /// What has been looked for, so that laps need not each go to the disk.
    resources: HashMap<String, Option<Rc<[u8]>>>,
    resource_bytes: usize,
}

impl World {
    pub fn new() -> World {
        let console =
            Console { input: Box::new(io::stdin()), output: Box::new(io::stdout()), error: Box::new(io::stderr()) };
        World {
            console,
            captured: Default::default(),
            buffer: Vec::new(),
            output_closed: false,
            started: Instant::now(),
            resources: HashMap::new(),
            resource_bytes: 0,
        }
    }
}

/// SplitMix64.
pub(crate) fn next_random(state: &mut u64) -> u64 {
    *state = state.wrapping_add(0x9e37_79b9_7f4a_7c15);
    let mixed = (*state ^ (*state >> 30)).wrapping_mul(0xbf58_476d_1ce4_e5b9);
    let mixed = (mixed ^ (mixed >> 27)).wrapping_mul(0x94d0_49bb_1331_11eb);
    mixed ^ (mixed >> 31)
}

impl Vm {
    /// Puts other streams in place of the process's own.
    pub fn connect(&mut self, console: Console) {
        self.world.console = console;
    }

    pub fn write(&mut self, stream: Stream, bytes: &[u8]) -> Outcome<()> {
        if !self.config.real_world {
            let room = self.config.max_output - self.output(Stream::Out).len() - self.output(Stream::Err).len();
            self.world.captured[stream as usize].extend_from_slice(&bytes[..bytes.len().min(room)]);
            return if bytes.len() > room { Err(Abort::Budget(Budget::Output)) } else { Ok(()) };
        }
        if stream == Stream::Err {
            self.flush();
            // As in Java, a program runs on when its errors cannot be written.
            let _ = self.world.console.error.write_all(bytes);
        } else {
            self.world.buffer.extend_from_slice(bytes);
            if self.world.buffer.len() >= OUTPUT_BUFFER {
                self.flush();
            }
        }
        if self.world.output_closed { Err(Abort::OutputClosed) } else { Ok(()) }
    }

    /// Writes out buffered real output. The VM does so itself whenever it waits, ends or has run for a while.
    pub fn flush(&mut self) {
        if !self.world.buffer.is_empty() {
            let out = &mut self.world.console.output;
            self.world.output_closed |= out.write_all(&self.world.buffer).and_then(|()| out.flush()).is_err();
            self.world.buffer.clear();
        }
    }

    /// What this lap has printed.
    pub fn output(&self, stream: Stream) -> &[u8] {
        &self.world.captured[stream as usize][self.state.output_start[stream as usize]..]
    }

    /// The number of bytes read: 0 at the end of the input, and always in a lap.
    pub fn read_input(&mut self, buffer: &mut [u8]) -> usize {
        if !self.config.real_world {
            return 0;
        }
        self.flush();
        self.world.console.input.read(buffer).unwrap_or(0)
    }

    pub fn nano_time(&mut self) -> i64 {
        if self.config.real_world {
            return self.world.started.elapsed().as_nanos() as i64;
        }
        self.state.clock = self.state.clock.saturating_add(NANOS_PER_READING);
        self.lap_clock()
    }

    pub(crate) fn lap_clock(&self) -> i64 {
        self.state.clock.saturating_add((self.state.steps as i64).saturating_mul(NANOS_PER_STEP))
    }

    pub fn current_millis(&mut self) -> i64 {
        if self.config.real_world {
            return SystemTime::UNIX_EPOCH.elapsed().map_or(0, |time| time.as_millis() as i64);
        }
        LAP_EPOCH_MILLIS + self.nano_time() / 1_000_000
    }

    /// In a lap, only moves the clock. An interrupt cuts a real sleep short.
    pub fn sleep(&mut self, millis: u64) {
        if !self.config.real_world {
            self.state.clock = self.state.clock.saturating_add_unsigned(millis.saturating_mul(1_000_000));
            return;
        }
        self.flush();
        let (start, wanted) = (Instant::now(), Duration::from_millis(millis));
        while let Some(left) = wanted.checked_sub(start.elapsed()).filter(|_| !self.is_interrupted()) {
            std::thread::sleep(left.min(Duration::from_millis(50)));
        }
    }

    /// A new seed for an unseeded generator.
    pub fn random_seed(&mut self) -> i64 {
        let seed = next_random(&mut self.state.seeds);
        (if self.config.real_world { RandomState::new().hash_one(seed) } else { seed }) as i64
    }

    pub fn resource(&mut self, name: &str) -> Option<Rc<[u8]>> {
        let World { resources, resource_bytes, .. } = &mut self.world;
        if let Some(known) = resources.get(name) {
            return known.clone();
        }
        let found = self.config.resources.as_ref().and_then(|read| read(name)).map(Rc::<[u8]>::from);
        let size = RESOURCE_OVERHEAD + name.len() + found.as_ref().map_or(0, |bytes| bytes.len());
        if *resource_bytes + size <= RESOURCE_CACHE {
            *resource_bytes += size;
            resources.insert(name.to_owned(), found.clone());
        }
        found
    }
}
