//! Translations are found by a hash of their English, so that the download need not hold it twice.

/// 32-bit FNV-1a, which is the same in the build script and in wasm.
pub(super) fn of(template: &str) -> u32 {
    template.bytes().fold(0x811c_9dc5, |hash, byte| (hash ^ u32::from(byte)).wrapping_mul(0x0100_0193))
}
