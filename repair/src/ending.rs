//! Turning the event that ended a lap into the oracle's verdict, with its details.

use brvm_bytecode::{ClassId, Loader};
use brvm_grammar::Severity;
use brvm_runtime::{Arg, Budget, Event, Ref, Stream, Value};

use crate::machine::Machine;
use crate::{Ending, Frame, Outcome};

pub(crate) const DISPLAY: &str = "brvm.vm.Display";
/// The most bytes of a lap's output that are kept, from its end.
const MOST_OUTPUT: usize = 16 << 10;
/// The most bytes that are kept of a throwable's message.
const MOST_DETAIL: usize = 4 << 10;

/// How much of an ending is worked out.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Detail {
    Brief,
    WithOutput,
    /// The stack trace too.
    Full,
}

impl Machine {
    pub fn outcome(&mut self, event: &Event) -> Outcome {
        match *event {
            Event::Returned(_) | Event::Exited(0) => Outcome::Passed,
            Event::Threw(thrown) if self.extends(self.vm.class_of(thrown), "java.lang.AssertionError") => {
                Outcome::Assertion
            }
            Event::Threw(_) | Event::Exited(_) | Event::OutputClosed => Outcome::Exception,
            Event::Budget(_) | Event::Interrupted => Outcome::Budget,
            Event::Trapped(_) | Event::Unsupported(_) | Event::Declined | Event::Stopped(_) => Outcome::Unsupported,
        }
    }

    /// Describes the event that the VM has just given. After a throwable, this may run more Java.
    pub fn ending(&mut self, event: &Event, detail: Detail) -> Ending {
        let mut ending = Ending::new(self.outcome(event), "");
        if detail >= Detail::WithOutput {
            ending.output = self.output();
        }
        match *event {
            _ if ending.passed() => {}
            Event::Threw(thrown) => self.describe_throwable(thrown, detail, &mut ending),
            _ => {
                ending.at = self.innermost_own(&self.vm.stack());
                ending.detail = self.cause(event);
            }
        }
        if let Event::Trapped(trap) = *event {
            ending.diagnostic = Some((*self.compiler.trap(trap)).clone());
        }
        ending
    }

    fn cause(&self, event: &Event) -> String {
        match event {
            Event::Exited(status) => format!("System.exit({status})"),
            Event::Budget(Budget::Steps) if self.build.max_steps.is_none_or(|steps| self.vm.steps() <= steps) => {
                "far more steps than fit the test's timeout".into()
            }
            Event::Budget(Budget::Steps) => {
                format!("more than {} steps (--max-steps)", self.build.max_steps.unwrap_or(u64::MAX))
            }
            Event::Budget(Budget::Heap) => format!("more than {} bytes of heap (--max-heap)", self.build.heap_budget()),
            Event::Budget(Budget::Output) => "too much output".into(),
            Event::Budget(Budget::Depth) => "calls nested too deeply".into(),
            Event::Trapped(trap) => match &*self.compiler.trap(*trap) {
                brvm_grammar::Diagnostic { severity: Severity::Unsupported(name), .. } => name.clone(),
                error => format!("code that does not compile: {}", error.message),
            },
            Event::Unsupported(name) => name.clone(),
            Event::Interrupted => "interrupted".into(),
            Event::OutputClosed => "standard output was closed".into(),
            Event::Returned(_) | Event::Threw(_) | Event::Declined | Event::Stopped(_) => {
                unreachable!("{event:?} does not cut a lap short")
            }
        }
    }

    fn describe_throwable(&mut self, thrown: Ref, detail: Detail, ending: &mut Ending) {
        let throwable = self.vm.throwable(thrown);
        let mut chain = std::iter::successors(Some(&throwable), |outer| outer.cause.as_deref());
        ending.at = chain.find_map(|link| self.innermost_own(&link.trace));
        let plain = match &throwable.message {
            Some(message) => format!("{}: {message}", throwable.class_name),
            None => throwable.class_name.to_string(),
        };
        let own_words = self.has_own_words(throwable.class);
        // The program's own methods may now run, and must not be repaired or find the budget spent.
        self.vm.set_repair(false);
        self.vm.begin_lap();
        let thrown = Arg::Object(Some(thrown));
        ending.detail = if detail == Detail::Full {
            let trace = self.display("trace", thrown).unwrap_or_else(|| format!("{plain}\n"));
            let end = ["\n\tat ", "\n\tSuppressed: ", "\nCaused by: "].iter().filter_map(|mark| trace.find(mark)).min();
            let headline = trace[..end.unwrap_or(trace.trim_end().len())].to_owned();
            ending.stack_trace = trace;
            if own_words { headline } else { plain }
        } else if own_words {
            self.display("headline", thrown).unwrap_or(plain)
        } else {
            plain
        };
        ending.detail.truncate(ending.detail.floor_char_boundary(MOST_DETAIL));
    }

    /// Whether a throwable's class overrides how it is put into words.
    fn has_own_words(&mut self, class: ClassId) -> bool {
        let Ok(base) = self.vm.class_named("java.lang.Throwable") else { return false };
        let methods = ["getMessage", "getLocalizedMessage", "toString"].into_iter();
        let mut methods = methods.filter_map(|name| self.compiler.find_method(base, name, 0));
        methods.any(|method| self.compiler.dispatch(class, method) != method)
    }

    fn display(&mut self, method: &str, value: Arg) -> Option<String> {
        let Event::Returned(Value::Object(text)) = self.call_builtin(DISPLAY, method, &[value]) else { return None };
        text.map(|text| self.vm.text(text))
    }

    /// The end of what the lap has printed: standard output, then standard error.
    pub fn output(&self) -> String {
        let streams = [Stream::Out, Stream::Err].map(|stream| self.vm.output(stream));
        streams.map(|bytes| String::from_utf8_lossy(&bytes[bytes.len().saturating_sub(MOST_OUTPUT)..])).concat()
    }

    pub fn frame(&self, frame: &brvm_runtime::Frame) -> Frame {
        Frame {
            method: format!("{}.{}", frame.class, frame.name),
            file: frame.file.to_string(),
            line: frame.line.unwrap_or(0),
            library: self.is_library_frame(frame),
        }
    }

    pub fn is_library_frame(&self, frame: &brvm_runtime::Frame) -> bool {
        self.compiler.is_library(self.vm.loader().method(frame.method).class)
    }

    fn innermost_own(&self, frames: &[brvm_runtime::Frame]) -> Option<Frame> {
        frames.iter().find(|frame| !self.is_library_frame(frame)).map(|frame| self.frame(frame))
    }
}
