//! Instructions as text.

use crate::{Code, Insn, Loader, Operand, Pc};

/// One instruction, with the names of what it refers to: `GetStatic r2, Main.count`.
pub fn disassemble(code: &Code, pc: Pc, loader: &dyn Loader) -> String {
    let insn = code.insns[pc as usize];
    let operands: Vec<String> = match insn {
        Insn::ConstWide { dst, low, high } => vec![format!("r{dst}"), format!("0x{high:08x}{low:08x}")],
        Insn::Switch { value, table } => {
            let table = &code.switches[table as usize];
            let cases = table.cases.iter().map(|(value, target)| format!("{value}: @{target}"));
            [format!("r{value}")].into_iter().chain(cases).chain([format!("default: @{}", table.default)]).collect()
        }
        _ => insn.operands().into_iter().map(|operand| describe(operand, loader)).collect(),
    };
    format!("{} {}", insn.name(), operands.join(", ")).trim_end().to_owned()
}

fn describe(operand: Operand, loader: &dyn Loader) -> String {
    match operand {
        Operand::In(r) | Operand::InRef(r) | Operand::Out(r) | Operand::OutRef(r) | Operand::Reg(r) => format!("r{r}"),
        Operand::Target(pc) => format!("@{pc}"),
        Operand::ClassId(class) => loader.class(class).name.to_string(),
        Operand::MethodId(method) => {
            let method = loader.method(method);
            format!("{}.{}", loader.class(method.class).name, method.name)
        }
        Operand::StaticId(slot) => loader.static_name(slot),
        Operand::StringId(string) => format!("{:?}", String::from_utf16_lossy(&loader.string(string))),
        Operand::TrapId(trap) => format!("{:?}", loader.trap_name(trap)),
        Operand::Kind(kind) => format!("{kind:?}").to_lowercase(),
        Operand::Number(number) => number.to_string(),
    }
}
