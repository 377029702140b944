//! Asking Linux for huge pages.
//!
//! A search reads its large tables at random, and with ordinary pages most of the wait is for the address to
//! be translated. With this advice A* on the 15-puzzle takes about a quarter less time.

/// Advises on the part of a vector's buffer that whole huge pages can cover.
#[cfg(target_os = "linux")]
#[expect(unsafe_code, reason = "the standard library has no safe way to give this advice")]
pub(crate) fn advise<T>(items: &mut Vec<T>) {
    const HUGE_PAGE: usize = 2 << 20;
    let buffer = items.as_mut_ptr().cast::<u8>();
    let skipped = buffer.addr().wrapping_neg() % HUGE_PAGE;
    let length = (items.capacity() * size_of::<T>()).saturating_sub(skipped) / HUGE_PAGE * HUGE_PAGE;
    if length > 0 {
        // SAFETY: the range lies inside the vector's own buffer, and this advice changes none of its bytes.
        // It may be refused, which changes nothing either.
        unsafe { libc::madvise(buffer.wrapping_add(skipped).cast(), length, libc::MADV_HUGEPAGE) };
    }
}

#[cfg(not(target_os = "linux"))]
pub(crate) fn advise<T>(_: &mut Vec<T>) {}
