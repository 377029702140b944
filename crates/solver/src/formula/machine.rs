//! Works a formula out as Python would, within a bounded number of operations.

use puzzlescope_puzzles::answers::facts::{Facts, HEURISTICS, Measured};

use super::tree::{Chain, Clause, Expression, Fold, Function, Operator};
use crate::catalogue::with_board;
use crate::{Board, Text, text};

/// For one position. It leaves room for a clause over every pair of tiles on the largest board.
const MOST_OPERATIONS: u32 = 5_000_000;

pub(super) fn too_large() -> Text {
    text!("a number is too large")
}

/// The first fault is noted and the work runs out by itself, which spares each step a `Result`.
pub(super) struct Machine {
    facts: Facts,
    operations_left: u32,
    fault: Option<fn() -> Text>,
}

impl Fold {
    fn add(self, so_far: Option<f64>, value: f64) -> Option<f64> {
        Some(so_far.map_or(value, |so_far| match self {
            Self::Sum => so_far + value,
            Self::Min => so_far.min(value),
            Self::Max => so_far.max(value),
        }))
    }
}

impl Operator {
    #[inline(always)]
    fn apply(self, left: f64, right: f64) -> f64 {
        match self {
            Self::Add => left + right,
            Self::Subtract => left - right,
            Self::Multiply => left * right,
            Self::Divide => left / right,
            Self::FloorDivide => ((left - remainder(left, right)) / right).round(),
            Self::Remainder => remainder(left, right),
            Self::Power if right == 2.0 => left * left,
            Self::Power if right == 0.5 => left.sqrt(),
            Self::Power => left.powf(right),
            Self::Less => (left < right).into(),
            Self::AtMost => (left <= right).into(),
            Self::Greater => (left > right).into(),
            Self::AtLeast => (left >= right).into(),
            Self::Equal => (left == right).into(),
            Self::Unequal => (left != right).into(),
            Self::And | Self::Or => right,
        }
    }
}

/// It has the sign of the divisor.
fn remainder(left: f64, right: f64) -> f64 {
    let rest = left % right;
    if rest != 0.0 && (rest < 0.0) != (right < 0.0) { rest + right } else { rest }
}

impl Machine {
    pub(super) fn new(board: &Board) -> Self {
        Self { facts: with_board!(board, board => Facts::of(board)), operations_left: 0, fault: None }
    }

    /// Takes in a position of the same level.
    pub(super) fn gather(&mut self, board: &Board, heuristics: impl Iterator<Item = f64>) {
        self.facts.slots[HEURISTICS.into()..]
            .iter_mut()
            .zip(heuristics)
            .for_each(|(slot, value)| *slot = value);
        with_board!(board, board => board.measure_position(&mut self.facts));
    }

    /// The value in the position last gathered.
    pub(super) fn run(&mut self, expression: &Expression) -> Result<f64, Text> {
        self.operations_left = MOST_OPERATIONS;
        let value = self.value(expression);
        self.fault.take().map_or(Ok(value), |fault| Err(fault()))
    }

    #[cold]
    fn fail(&mut self, fault: fn() -> Text) -> f64 {
        self.fault.get_or_insert(fault);
        self.operations_left = 0;
        0.0
    }

    /// Most operands are leaves, which are not worth a call.
    #[inline(always)]
    fn value(&mut self, expression: &Expression) -> f64 {
        match *expression {
            Expression::Value(slot) => self.facts.slots[usize::from(slot)],
            Expression::Arithmetic(ref chain) => self.arithmetic(chain),
            _ => self.work_out(expression),
        }
    }

    fn work_out(&mut self, expression: &Expression) -> f64 {
        match expression {
            Expression::Number(number) => *number,
            Expression::Value(slot) => self.facts.slots[usize::from(*slot)],
            Expression::Length(list) => self.facts.lists[*list].len() as f64,
            Expression::Call(function, argument) => match (function, self.value(argument)) {
                (Function::Abs, value) => value.abs(),
                (Function::Negate, value) => -value,
                (Function::Not, value) => (value == 0.0).into(),
                (Function::Sqrt, value) => self.checked(Operator::Power, value, 0.5),
            },
            Expression::Arithmetic(chain) => self.arithmetic(chain),
            Expression::Comparison(chain) => self.comparison(chain).into(),
            Expression::Logic(chain) => self.logic(chain),
            Expression::Choice(parts) => {
                let chosen = if self.value(&parts[0]) != 0.0 { &parts[1] } else { &parts[2] };
                self.value(chosen)
            }
            Expression::Arguments(fold, arguments) => self.fold_arguments(*fold, arguments),
            Expression::Generator(fold, clauses, body) => {
                let result = self.generate(*fold, clauses, body, None);
                self.folded(*fold, result)
            }
        }
    }

    #[inline(always)]
    fn checked(&mut self, operator: Operator, left: f64, right: f64) -> f64 {
        match operator.apply(left, right) {
            value if value.is_finite() => value,
            _ if left == 0.0 || right == 0.0 => self.fail(|| text!("it divides by zero")),
            value if value.is_nan() => self.fail(|| text!("it takes the root of a negative number")),
            _ => self.fail(too_large),
        }
    }

    fn arithmetic(&mut self, chain: &Chain) -> f64 {
        let mut left = self.value(&chain.first);
        for (operator, operand) in &chain.rest {
            let right = self.value(operand);
            left = self.checked(*operator, left, right);
        }
        left
    }

    #[inline(never)]
    fn comparison(&mut self, chain: &Chain) -> bool {
        let mut left = self.value(&chain.first);
        chain.rest.iter().all(|(operator, operand)| {
            let right = self.value(operand);
            operator.apply(std::mem::replace(&mut left, right), right) != 0.0
        })
    }

    /// The operand that settles it.
    #[inline(never)]
    fn logic(&mut self, chain: &Chain) -> f64 {
        chain.rest.iter().fold(self.value(&chain.first), |left, (operator, operand)| {
            if (left != 0.0) == (*operator == Operator::Or) { left } else { self.value(operand) }
        })
    }

    #[inline(never)]
    fn fold_arguments(&mut self, fold: Fold, arguments: &[Expression]) -> f64 {
        let result = arguments.iter().fold(None, |so_far, argument| fold.add(so_far, self.value(argument)));
        self.folded(fold, result)
    }

    fn folded(&mut self, fold: Fold, result: Option<f64>) -> f64 {
        match result {
            Some(value) if value.is_finite() => value,
            Some(_) => self.fail(too_large),
            None if fold == Fold::Sum => 0.0,
            None => self.fail(|| text!("min or max has nothing to choose from")),
        }
    }

    #[inline(always)]
    fn generate(
        &mut self,
        fold: Fold,
        clauses: &[Clause],
        body: &Expression,
        so_far: Option<f64>,
    ) -> Option<f64> {
        match clauses {
            [] => fold.add(so_far, self.value(body)),
            [clause, inner @ ..] => self.follow(clause, fold, inner, body, so_far),
        }
    }

    fn follow(
        &mut self,
        clause: &Clause,
        fold: Fold,
        inner: &[Clause],
        body: &Expression,
        mut so_far: Option<f64>,
    ) -> Option<f64> {
        match *clause {
            Clause::If(ref condition) if self.value(condition) == 0.0 => so_far,
            Clause::If(_) => self.generate(fold, inner, body, so_far),
            Clause::For { list, first, operations } => {
                for item in 0..self.facts.lists[list].len() {
                    let Some(left) = self.operations_left.checked_sub(operations) else {
                        return Some(
                            self.fail(|| text!("it takes more than {} operations", MOST_OPERATIONS)),
                        );
                    };
                    self.operations_left = left;
                    self.facts.set(first, self.facts.lists[list][item]);
                    so_far = self.generate(fold, inner, body, so_far);
                }
                so_far
            }
        }
    }
}
