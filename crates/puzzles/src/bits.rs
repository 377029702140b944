//! Packing small numbers into the words of a search key.

/// The bits needed for any number up to `largest`.
pub(crate) fn width_for(largest: usize) -> u32 {
    largest.max(1).ilog2() + 1
}

/// The words needed for `count` numbers of this width. No number straddles two words.
pub(crate) fn words_for(count: usize, width: u32) -> usize {
    count.div_ceil((u64::BITS / width) as usize)
}

#[inline]
pub(crate) fn pack(mut numbers: impl Iterator<Item = u16>, width: u32, key: &mut [u64]) {
    for word in key {
        let shifts = (0..=u64::BITS - width).step_by(width as usize);
        *word = shifts.zip(&mut numbers).fold(0, |word, (shift, number)| word | u64::from(number) << shift);
    }
}

/// The numbers packed, followed by the zeros that pad the last word.
#[inline]
pub(crate) fn unpack(key: &[u64], width: u32) -> impl Iterator<Item = u16> {
    let shifts = (0..=u64::BITS - width).step_by(width as usize);
    key.iter()
        .flat_map(move |word| shifts.clone().map(move |shift| (word >> shift & ((1 << width) - 1)) as u16))
}
