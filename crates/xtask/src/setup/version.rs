//! Reads version numbers from programs and from `Cargo.lock`.

use std::fmt;

use crate::process::{Run, command};

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Version(pub(super) u32, pub(super) u32, pub(super) u32);

impl Version {
    /// The version of `program`, if it is installed.
    pub(super) fn installed(program: &str) -> Option<Self> {
        Self::first_in(&command(program).arg("--version").read().ok()?)
    }

    /// The version of `package` in the text of a `Cargo.lock`.
    pub(super) fn locked(lock: &str, package: &str) -> Option<Self> {
        let name = format!("name = \"{package}\"");
        Self::first_in(lock.lines().skip_while(|line| *line != name).nth(1)?)
    }

    fn first_in(text: &str) -> Option<Self> {
        text.split(|letter: char| letter != '.' && !letter.is_ascii_digit()).find_map(|word| {
            let mut numbers = word.split('.').map(|number| number.parse().ok());
            Some(Self(numbers.next()??, numbers.next()??, numbers.next()??))
        })
    }
}

impl fmt::Display for Version {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        write!(formatter, "{}.{}.{}", self.0, self.1, self.2)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn reads_what_programs_print() {
        assert_eq!(Version::first_in("wasm2es6js 0.2.130 (1a2b)"), Some(Version(0, 2, 130)));
        assert_eq!(Version::first_in("v20.19.2\n"), Some(Version(20, 19, 2)));
        assert_eq!(Version::first_in("version 1.2"), None);
        assert!(Version::first_in("0.21.14") > Version::first_in("0.21.9"));
    }

    #[test]
    fn finds_exactly_the_named_package() {
        let lock =
            "name = \"tool-macro\"\r\nversion = \"9.9.9\"\r\n\r\nname = \"tool\"\r\nversion = \"0.2.1\"\r\n";
        assert_eq!(Version::locked(lock, "tool"), Some(Version(0, 2, 1)));
        assert_eq!(Version::locked(lock, "macro"), None);
    }
}
