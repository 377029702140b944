//! A stored sentence: its English, and its parts, from which it is said again in any language.

use puzzlescope_solver::{Argument, Text, text};

use super::{Record, Writer};

/// No sentence of ours nests so deep, and reading one that did would use up the stack.
const DEEPEST: usize = 16;

pub(super) fn write(writer: &mut Writer, name: &str, sentence: Option<&Text>) {
    writer.optional(name, sentence).optional(&format!("{name}-parts"), sentence.map(write_parts));
}

/// Without its parts, a sentence stays in the language that it was stored in.
pub(super) fn read(record: &Record, name: &str) -> Option<Text> {
    let parts = record.text(&format!("{name}-parts"));
    match parts.and_then(|parts| read_part(&mut parts.split('\t'), DEEPEST)) {
        Some(Argument::Nested(sentence)) => Some(sentence),
        _ => record.text(name).map(|whole| text!("{}", whole)),
    }
}

/// The number of arguments and the template, and then each argument, with tabs between. `-` marks a plain one.
fn write_parts(sentence: &Text) -> String {
    let (template, arguments) = sentence.parts();
    arguments.iter().fold(format!("{} {template}", arguments.len()), |written, argument| match argument {
        Argument::Plain(plain) => format!("{written}\t- {}", plain.replace('\t', " ")),
        Argument::Nested(nested) => format!("{written}\t{}", write_parts(nested)),
    })
}

fn read_part(parts: &mut std::str::Split<char>, depth: usize) -> Option<Argument> {
    let (count, words) = parts.next()?.split_once(' ')?;
    let Ok(count) = count.parse::<usize>() else { return Some(words.into()) };
    let arguments = (0..count).map(|_| read_part(parts, depth.checked_sub(1)?)).collect::<Option<_>>()?;
    Some(Text::from_parts(words.to_owned(), arguments).into())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_sentence_comes_back_with_its_template_and_its_arguments() {
        let inner = Text::new("the limit of {} s", vec!["1 \\n {}\n".into()]);
        let sentence = Text::new("{}: {}, {}", vec!["".into(), inner.into(), 7.into()]);
        let mut writer = Writer::new("run");
        write(&mut writer, "reason", Some(&sentence));
        assert_eq!(read(&Record::read(&writer.finish()).unwrap(), "reason"), Some(sentence));
    }
}
