//! Reading a number with a fraction.

/// A finite number in decimal notation, perhaps with an exponent.
///
/// The browser reads it where there is one, as exactly as the standard library, whose tables add 12 KB to the site's download.
pub fn read_decimal(written: &str) -> Option<f64> {
    if written.is_empty() || !written.bytes().all(|byte| byte.is_ascii_digit() || b"+-.eE".contains(&byte)) {
        return None;
    }
    #[cfg(all(target_arch = "wasm32", target_os = "unknown"))]
    let number = js_sys::wasm_bindgen::JsValue::from_str(written).unchecked_into_f64();
    #[cfg(not(all(target_arch = "wasm32", target_os = "unknown")))]
    let number: f64 = written.parse().ok()?;
    number.is_finite().then_some(number)
}
