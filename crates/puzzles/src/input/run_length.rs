//! Run lengths, as Sokoban files write rows and moves: `3#` is `###`, and `2(ud)` is `udud`.

use crate::{Text, text};

const DEEPEST_NESTING: usize = 16;

#[derive(Debug, PartialEq)]
pub(crate) enum RunLengthError {
    TooLong,
    Malformed(Text),
}

/// Expands ASCII `symbols`, and stops before the result would pass `longest`.
pub(crate) fn expand_runs(
    symbols: impl Iterator<Item = char>,
    longest: usize,
) -> Result<String, RunLengthError> {
    let unbalanced = || RunLengthError::Malformed(text!("the brackets do not match"));
    let dangling = || RunLengthError::Malformed(text!("a count has nothing after it to repeat"));
    let (mut expanded, mut groups, mut count) = (String::new(), Vec::new(), None::<usize>);
    for symbol in symbols {
        let (start, times) = match symbol {
            '0'..='9' => {
                let digit = symbol as usize - '0' as usize;
                count = Some(count.unwrap_or(0).saturating_mul(10).saturating_add(digit));
                continue;
            }
            '(' if groups.len() == DEEPEST_NESTING => return Err(unbalanced()),
            '(' => {
                groups.push((expanded.len(), count.take().unwrap_or(1)));
                continue;
            }
            ')' if count.is_some() => return Err(dangling()),
            ')' => groups.pop().ok_or_else(unbalanced)?,
            _ => {
                expanded.push(symbol);
                (expanded.len() - symbol.len_utf8(), count.take().unwrap_or(1))
            }
        };
        if times == 0 {
            return Err(RunLengthError::Malformed(text!("a count must be at least 1")));
        }
        if (expanded.len() - start).saturating_mul(times).saturating_add(start) > longest {
            return Err(RunLengthError::TooLong);
        }
        if times > 1 {
            expanded += &expanded[start..].repeat(times - 1);
        }
    }
    match (count, groups.is_empty()) {
        (Some(_), _) => Err(dangling()),
        (None, false) => Err(unbalanced()),
        (None, true) => Ok(expanded),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn expands_nested_groups() {
        assert_eq!(expand_runs("2(3(#-)#)12.".chars(), 26).as_deref(), Ok("#-#-#-##-#-#-#............"));
    }

    #[test]
    fn refuses_before_taking_the_memory() {
        for bomb in ["99999999999999999999999#", "999(999(999(999(#))))", "###"] {
            assert_eq!(expand_runs(bomb.chars(), 2), Err(RunLengthError::TooLong));
        }
    }

    #[test]
    fn refuses_malformed_runs() {
        for malformed in ["3", "(#", "#)", "(3)", "0#"] {
            assert!(
                matches!(expand_runs(malformed.chars(), 99), Err(RunLengthError::Malformed(_))),
                "{malformed}"
            );
        }
    }
}
