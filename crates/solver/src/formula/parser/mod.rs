//! Reads a formula's operators, by recursive descent from the loosest to the tightest.

mod names;

use puzzlescope_puzzles::answers::facts::Fields;

use super::FormulaError;
use super::tokens::{self, Token};
use super::tree::{Chain, Expression, Function, Operator};
use super::vocabulary::Vocabulary;
use crate::{Argument, Heuristic, Text, text};

const DEEPEST: usize = 32;

type Parsed<T = Expression> = Result<T, FormulaError>;

/// The operators that bind equally tightly, and what a row of them makes.
type Rank = (&'static [(&'static str, Operator)], fn(Box<Chain>) -> Expression);

const RANKS: [Rank; 5] = {
    use Operator::*;
    [
        (&[("or", Or)], Expression::Logic),
        (&[("and", And)], Expression::Logic),
        (
            &[("<", Less), ("<=", AtMost), (">", Greater), (">=", AtLeast), ("==", Equal), ("!=", Unequal)],
            Expression::Comparison,
        ),
        (&[("+", Add), ("-", Subtract)], Expression::Arithmetic),
        (&[("*", Multiply), ("/", Divide), ("//", FloorDivide), ("%", Remainder)], Expression::Arithmetic),
    ]
};
/// `not` binds just more loosely than this rank.
const COMPARISONS: usize = 2;

struct Parser<'a> {
    tokens: Vec<Token<'a>>,
    next: usize,
    depth: usize,
    vocabulary: &'a Vocabulary,
    /// The variables of the enclosing `for` clauses, the outermost first.
    variables: Vec<(&'a str, Fields)>,
    /// The heuristics named so far.
    heuristics: Vec<Heuristic>,
}

/// The formula, and the heuristics whose values it expects in its first slots.
pub(super) fn parse(written: &str, vocabulary: &Vocabulary) -> Parsed<(Expression, Vec<Heuristic>)> {
    let tokens = tokens::cut(written)?;
    let mut parser =
        Parser { tokens, next: 0, depth: 0, vocabulary, variables: Vec::new(), heuristics: Vec::new() };
    let expression = parser.expression()?;
    match parser.peek().text {
        "" => Ok((expression, parser.heuristics)),
        _ => Err(parser.wanted(text!("an operator"))),
    }
}

impl<'a> Parser<'a> {
    fn peek(&self) -> Token<'a> {
        self.tokens[self.next]
    }

    fn take(&mut self, text: &str) -> bool {
        let is_next = self.peek().text == text;
        self.next += usize::from(is_next);
        is_next
    }

    fn expect(&mut self, text: &str) -> Parsed<()> {
        if self.take(text) { Ok(()) } else { Err(self.wanted(text!("{}", format!("\"{text}\"")))) }
    }

    /// An error at the next token.
    fn wanted(&self, what: Text) -> FormulaError {
        let Token { text, column } = self.peek();
        let cause = match text {
            "" => text!("the formula ends where {} should be", what),
            _ => text!("\"{}\" stands where {} should be", Argument::excerpt(text), what),
        };
        FormulaError::at(column, cause)
    }

    fn too_deep(&self) -> FormulaError {
        FormulaError::at(self.peek().column, text!("the formula is nested too deeply"))
    }

    /// Every way back into the grammar goes through here, which bounds the stack.
    fn nested<T>(&mut self, parse: impl FnOnce(&mut Self) -> Parsed<T>) -> Parsed<T> {
        if self.depth > DEEPEST {
            return Err(self.too_deep());
        }
        self.depth += 1;
        let parsed = parse(self);
        self.depth -= 1;
        parsed
    }

    fn expression(&mut self) -> Parsed {
        self.nested(|parser| {
            let value = parser.rank(0)?;
            if !parser.take("if") {
                return Ok(value);
            }
            let condition = parser.rank(0)?;
            parser.expect("else")?;
            Ok(Expression::Choice(Box::new([condition, value, parser.expression()?])))
        })
    }

    fn rank(&mut self, rank: usize) -> Parsed {
        let Some((operators, make)) = RANKS.get(rank) else { return self.signed() };
        if rank == COMPARISONS && self.take("not") {
            return Ok(Expression::Call(Function::Not, self.nested(|parser| parser.rank(rank))?.into()));
        }
        let mut chain = Chain { first: self.rank(rank + 1)?, rest: Vec::new() };
        while let Some(&(_, operator)) = operators.iter().find(|(sign, _)| self.take(sign)) {
            chain.rest.push((operator, self.rank(rank + 1)?));
        }
        Ok(if chain.rest.is_empty() { chain.first } else { make(chain.into()) })
    }

    fn signed(&mut self) -> Parsed {
        if self.take("+") {
            return self.nested(Self::signed);
        }
        if self.take("-") {
            return Ok(Expression::Call(Function::Negate, self.nested(Self::signed)?.into()));
        }
        let first = self.operand()?;
        if !self.take("**") {
            return Ok(first);
        }
        let rest = vec![(Operator::Power, self.nested(Self::signed)?)];
        Ok(Expression::Arithmetic(Chain { first, rest }.into()))
    }

    fn operand(&mut self) -> Parsed {
        let token = self.peek();
        if token.is_name() {
            self.next += 1;
            return if self.take("(") { self.call(token) } else { self.value(token) };
        }
        if self.take("(") {
            let inner = self.expression()?;
            return self.expect(")").map(|()| inner);
        }
        let number = token.text.parse().ok().filter(|number: &f64| token.is_number() && number.is_finite());
        let number = number.ok_or_else(|| self.wanted(text!("a number or a name")))?;
        self.next += 1;
        Ok(Expression::Number(number))
    }
}
