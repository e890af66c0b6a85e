//! Stack traces, and throwables as Rust sees them. A captured trace is only the place of each frame's instruction.

use std::rc::Rc;

use brvm_bytecode::{ClassId, Fault, MethodId, Pc, SiteId};

use crate::frames::Purpose;
use crate::link::Ip;
use crate::{Ref, Vm};

/// As many frames as the JDK keeps.
const MAX_FRAMES: usize = 1024;
/// Hidden frames are captured too, since telling them apart would slow every `throw`.
const MAX_CAPTURED: usize = 2 * MAX_FRAMES;
const MAX_CAUSES: usize = 64;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Frame {
    pub method: MethodId,
    pub class: Rc<str>,
    pub name: Rc<str>,
    pub file: Rc<str>,
    /// `None` in a native.
    pub line: Option<u32>,
    pub pc: Pc,
    /// The site of the instruction itself, if it has one.
    pub site: Option<SiteId>,
}

#[derive(Clone, Debug)]
pub struct Throwable {
    pub class: ClassId,
    pub class_name: Rc<str>,
    /// What the constructor was given; a class may override `getMessage`.
    pub message: Option<String>,
    pub trace: Vec<Frame>,
    /// Where the VM raised it, if it did so at a site.
    pub site: Option<SiteId>,
    pub cause: Option<Box<Throwable>>,
}

impl Vm {
    /// `None` for a hidden frame.
    fn frame(&self, ip: Ip) -> Option<Frame> {
        let (function, pc) = self.program.locate(ip);
        let (method, info) = function.method.as_ref().filter(|(_, info)| !info.hidden)?;
        let mut sites = function.code.sites.iter().filter(|site| !matches!(site.fault, Fault::Exception));
        Some(Frame {
            method: *method,
            class: self.loader.class(info.class).name.clone(),
            name: info.name.clone(),
            file: info.file.clone(),
            line: info.native.is_none().then(|| function.code.line_at(pc)),
            pc,
            site: sites.find(|site| site.pcs.contains(&pc)).map(|site| site.id),
        })
    }

    /// The frames that are not hidden, innermost first. They stay after a run that a budget or a trap has ended.
    pub fn stack(&self) -> Vec<Frame> {
        self.activations().filter_map(|activation| self.frame(activation.at.ip)).collect()
    }

    /// The length of [`Vm::stack`].
    pub fn depth(&self) -> usize {
        let methods = self.activations().filter_map(|frame| self.program.locate(frame.at.ip).0.method.as_ref());
        methods.filter(|(_, info)| !info.hidden).count()
    }

    /// The stack as seen from a native, without the frames that are making the throwable.
    pub(crate) fn capture_trace(&self, throwable: Ref) -> Vec<u32> {
        let class = self.class_of(throwable);
        let raising = self.state.pending.last().is_some_and(|pending| matches!(pending.purpose, Purpose::Raise(_)));
        let making = if raising {
            self.activations().position(|frame| frame.purpose.is_some()).map_or(0, |outermost| outermost + 1)
        } else {
            let methods = self.activations().skip(1).map(|frame| &self.program.locate(frame.at.ip).0.method);
            let own = methods.take_while(|method| {
                method.as_ref().is_some_and(|(_, info)| {
                    matches!(&*info.name, "<init>" | "fillInStackTrace") && self.loader.is_subclass(class, info.class)
                })
            });
            1 + own.count()
        };
        self.activations().skip(making).take(MAX_CAPTURED).map(|frame| frame.at.ip).collect()
    }

    pub(crate) fn decode_trace(&self, trace: Ref) -> Vec<Frame> {
        self.array::<u32>(trace).iter().filter_map(|&ip| self.frame(ip)).take(MAX_FRAMES).collect()
    }

    /// Reads a throwable and its causes, without running any Java.
    pub fn throwable(&mut self, throwable: Ref) -> Throwable {
        self.read_throwable(throwable, &mut Vec::new())
    }

    fn read_throwable(&mut self, throwable: Ref, seen: &mut Vec<Ref>) -> Throwable {
        seen.push(throwable);
        let class = self.class_of(throwable);
        let [message, trace, site, cause] = ["detailMessage", "backtrace", "site", "cause"]
            .map(|name| self.field_offset(class, name).map_or(0, |offset| self.field::<i64>(throwable, offset) as u64));
        let cause = Ref::from_word(cause).filter(|cause| !seen.contains(cause) && seen.len() < MAX_CAUSES);
        Throwable {
            class,
            class_name: self.class(class).name.clone(),
            message: Ref::from_word(message).map(|message| self.text(message)),
            trace: Ref::from_word(trace).map(|trace| self.decode_trace(trace)).unwrap_or_default(),
            site: (site as u32).checked_sub(1).map(SiteId),
            cause: cause.map(|cause| Box::new(self.read_throwable(cause, seen))),
        }
    }
}
