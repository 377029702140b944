//! A formula once it has been read, with every name turned into the slot that will hold its value.

use puzzlescope_puzzles::answers::facts::Slot;

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Operator {
    Add,
    Subtract,
    Multiply,
    Divide,
    FloorDivide,
    Remainder,
    Power,
    Less,
    AtMost,
    Greater,
    AtLeast,
    Equal,
    Unequal,
    And,
    Or,
}

#[derive(Clone, Copy)]
pub(super) enum Function {
    Negate,
    Not,
    Abs,
    Sqrt,
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Fold {
    Sum,
    Min,
    Max,
}

pub(super) enum Clause {
    /// Puts each item of a list in the slots from `first` on. A turn counts as `operations`.
    For {
        list: usize,
        first: Slot,
        operations: u32,
    },
    If(Expression),
}

/// Operators of one rank are kept in a row, so that a long sum makes no deep tree.
pub(super) struct Chain {
    pub(super) first: Expression,
    pub(super) rest: Vec<(Operator, Expression)>,
}

pub(super) enum Expression {
    Number(f64),
    Value(Slot),
    Length(usize),
    Call(Function, Box<Self>),
    Arithmetic(Box<Chain>),
    Comparison(Box<Chain>),
    Logic(Box<Chain>),
    /// The condition, then the value if it holds, then the other.
    Choice(Box<[Self; 3]>),
    Arguments(Fold, Vec<Self>),
    Generator(Fold, Vec<Clause>, Box<Self>),
}
