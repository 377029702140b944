//! Reads what begins with a name: a value, a field, a call, and the clauses of a generator.

use puzzlescope_puzzles::answers::facts::{Fields, HEURISTICS, NUMBERS, ROW, Slot, THING, VARIABLES};

use super::{Parsed, Parser};
use crate::formula::FormulaError;
use crate::formula::tokens::Token;
use crate::formula::tree::{Clause, Expression, Fold, Function};
use crate::formula::vocabulary::name_of;
use crate::{Argument, text};

const FUNCTIONS: [&str; 6] = ["abs", "sqrt", "len", "sum", "min", "max"];

fn unknown(token: Token, known: &[impl std::borrow::Borrow<str>]) -> FormulaError {
    let cause = text!("\"{}\" is unknown here; use {}", Argument::excerpt(token.text), known.join(", "));
    FormulaError::at(token.column, cause)
}

/// The first slot of the variable with this index, if there is room for it.
fn slot_of_variable(index: usize) -> Option<Slot> {
    (usize::from(VARIABLES) + index * ROW).try_into().ok()
}

impl<'a> Parser<'a> {
    fn name(&mut self) -> Parsed<Token<'a>> {
        let token =
            Some(self.peek()).filter(|token| token.is_name()).ok_or_else(|| self.wanted(text!("a name")))?;
        self.next += 1;
        Ok(token)
    }

    pub(super) fn value(&mut self, token: Token) -> Parsed {
        let (name, vocabulary) = (token.text, self.vocabulary);
        if let Some(index) = self.variables.iter().rposition(|&(variable, _)| variable == name) {
            let first = slot_of_variable(index).ok_or_else(|| self.too_deep())?;
            return self.field(token, first, self.variables[index].1);
        }
        if let Some((_, fields)) = vocabulary.thing.filter(|&(thing, _)| thing == name) {
            return self.field(token, THING, fields);
        }
        if let Some(index) = vocabulary.numbers.iter().position(|&number| number == name) {
            return Ok(Expression::Value(NUMBERS + index as Slot));
        }
        if let Some(heuristic) = vocabulary.heuristics.iter().find(|heuristic| name_of(heuristic) == name) {
            let index = self.heuristics.iter().take_while(|&named| named != heuristic).count();
            self.heuristics.extend((index == self.heuristics.len()).then_some(heuristic));
            return Ok(Expression::Value(HEURISTICS + index as Slot));
        }
        if vocabulary.lists.iter().any(|&(list, _)| list == name) {
            let cause =
                text!("{} is a list; write something like {}", name, format!("sum(1 for x in {name})"));
            return Err(FormulaError::at(token.column, cause));
        }
        let things = self.variables.iter().chain(&vocabulary.thing).chain(vocabulary.lists);
        let names = things.map(|&(name, _)| name).chain(vocabulary.numbers.iter().copied()).map(String::from);
        Err(unknown(token, &names.chain(vocabulary.heuristics.iter().map(name_of)).collect::<Vec<_>>()))
    }

    fn field(&mut self, thing: Token, first: Slot, fields: Fields) -> Parsed {
        if !self.take(".") {
            let cause =
                text!("{} needs a dot and one of {}", Argument::excerpt(thing.text), fields.join(", "));
            return Err(FormulaError::at(thing.column, cause));
        }
        let token = self.name()?;
        let index =
            fields.iter().position(|&field| field == token.text).ok_or_else(|| unknown(token, fields))?;
        Ok(Expression::Value(first + index as Slot))
    }

    fn list(&mut self) -> Parsed<usize> {
        let (token, lists) = (self.name()?, self.vocabulary.lists);
        let names: Vec<_> = lists.iter().map(|&(name, _)| name).collect();
        names.iter().position(|&name| name == token.text).ok_or_else(|| match lists {
            [] => FormulaError::at(token.column, text!("this puzzle has no lists")),
            _ => unknown(token, &names),
        })
    }

    /// From after the opening bracket to after the closing one.
    pub(super) fn call(&mut self, function: Token) -> Parsed {
        let call = match function.text {
            "abs" => Expression::Call(Function::Abs, self.expression()?.into()),
            "sqrt" => Expression::Call(Function::Sqrt, self.expression()?.into()),
            "len" => Expression::Length(self.list()?),
            "sum" => self.fold(Fold::Sum)?,
            "min" => self.fold(Fold::Min)?,
            "max" => self.fold(Fold::Max)?,
            _ => return Err(unknown(function, &FUNCTIONS)),
        };
        self.expect(")").map(|()| call)
    }

    /// The index of the first `for` that belongs to the call at hand.
    fn own_for(&self) -> Option<usize> {
        let mut depth = 0_usize;
        for (index, token) in self.tokens.iter().enumerate().skip(self.next) {
            match token.text {
                "(" => depth += 1,
                ")" => depth = depth.checked_sub(1)?,
                "for" if depth == 0 => return Some(index),
                _ => {}
            }
        }
        None
    }

    fn fold(&mut self, fold: Fold) -> Parsed {
        if let Some(clauses_at) = self.own_for() {
            return self.generator(fold, clauses_at);
        }
        let mut arguments = vec![self.expression()?];
        while self.take(",") {
            arguments.push(self.expression()?);
        }
        Ok(Expression::Arguments(fold, arguments))
    }

    /// The clauses are read before the body, since they name its variables.
    fn generator(&mut self, fold: Fold, clauses_at: usize) -> Parsed {
        let (body_at, outer) = (std::mem::replace(&mut self.next, clauses_at), self.variables.len());
        let mut clauses = Vec::new();
        self.clauses(&mut clauses)?;
        let end = std::mem::replace(&mut self.next, body_at);
        let body = self.expression()?;
        self.expect("for")?;
        self.next = end;
        self.variables.truncate(outer);
        for clause in &mut clauses {
            if let Clause::For { operations, .. } = clause {
                *operations = (end - body_at) as u32;
            }
        }
        Ok(Expression::Generator(fold, clauses, body.into()))
    }

    /// Each clause is one level deeper than the last, as it is when run.
    fn clauses(&mut self, clauses: &mut Vec<Clause>) -> Parsed<()> {
        if self.take("if") {
            clauses.push(Clause::If(self.rank(0)?));
        } else if self.take("for") {
            let first = slot_of_variable(self.variables.len()).ok_or_else(|| self.too_deep())?;
            let variable = self.name()?;
            self.expect("in")?;
            let list = self.list()?;
            self.variables.push((variable.text, self.vocabulary.lists[list].1));
            clauses.push(Clause::For { list, first, operations: 0 });
        } else {
            return Ok(());
        }
        self.nested(|parser| parser.clauses(clauses))
    }
}
