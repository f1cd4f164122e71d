//! The logarithm, sine and cosine that draws go through.
//!
//! A system's own differ in their last digit, and `libm`'s branch, which keeps a loop over them
//! from being vectorised. These are plain series over the small ranges that draws have.

use std::f64::consts::{FRAC_1_SQRT_2, FRAC_2_PI, FRAC_PI_2, LN_2};

/// Adding it rounds a small number to a whole one, which then stands in the sum's lowest bits.
pub const ROUNDER: f64 = (3_u64 << 51) as f64;
/// What `FRAC_PI_2` lacks of a quarter turn.
const QUARTER_REST: f64 = 6.123_233_995_736_766e-17;

/// Of a positive, normal number.
#[inline(always)]
pub fn ln(number: f64) -> f64 {
    // Into a power of two and a rest between 1/√2 and √2, where 2 atanh converges quickly.
    let above = number.to_bits().wrapping_sub(FRAC_1_SQRT_2.to_bits());
    let rest = f64::from_bits(number.to_bits().wrapping_sub(above & (0xfff << 52)));
    let biased = above.wrapping_add(1 << 62) >> 52;
    let power = f64::from_bits(ROUNDER.to_bits() + biased) - (ROUNDER + 1024.0);
    let ratio = (rest - 1.0) / (rest + 1.0);
    const TERMS: [f64; 10] = {
        let (mut terms, mut index) = ([0.0; 10], 0);
        while index < terms.len() {
            terms[index] = 2.0 / (2 * index + 1) as f64;
            index += 1;
        }
        terms
    };
    power * LN_2 + ratio * series(&TERMS, ratio * ratio)
}

/// The sine and the cosine of an angle from 0 to a whole turn.
#[inline(always)]
pub fn sin_cos(angle: f64) -> (f64, f64) {
    let rounded = angle * FRAC_2_PI + ROUNDER;
    let (quarters, turned) = (rounded - ROUNDER, rounded.to_bits());
    let rest = angle - quarters * FRAC_PI_2 - quarters * QUARTER_REST;
    let sine = (rest * series(&const { taylor(1) }, rest * rest)).to_bits();
    let cosine = series(&const { taylor(0) }, rest * rest).to_bits();
    // Each quarter turn swaps the two, and changes one's sign.
    let swap = (sine ^ cosine) & (turned & 1).wrapping_neg();
    let signed = |bits: u64, turned: u64| f64::from_bits(bits ^ swap ^ ((turned & 2) << 62));
    (signed(sine, turned), signed(cosine, turned + 1))
}

/// ±1/n! for every other n from `first`.
const fn taylor(first: usize) -> [f64; 10] {
    let (mut terms, mut index) = ([1.0; 10], 1);
    while index < terms.len() {
        let power = first + 2 * index;
        terms[index] = -terms[index - 1] / (power * (power - 1)) as f64;
        index += 1;
    }
    terms
}

/// In two halves, which the processor works on side by side.
#[inline(always)]
fn series(terms: &[f64; 10], at: f64) -> f64 {
    let ([a, b, c, d, e, f, g, h, i, j], square) = (*terms, at * at);
    let even = a + square * (c + square * (e + square * (g + square * i)));
    let odd = b + square * (d + square * (f + square * (h + square * j)));
    even + at * odd
}

#[cfg(test)]
mod tests {
    use std::f64::consts::TAU;

    use super::*;

    #[test]
    fn they_agree_with_libm_to_the_last_digits() {
        let even = (1..20_000).map(|step| f64::from(step) / 20_000.0);
        let edges = (1..=53).map(|power| 0.5_f64.powi(power)).flat_map(|tiny| [tiny, 1.0 - tiny]);
        for share in even.chain(edges) {
            let exact = libm::log(share);
            assert!((ln(share) - exact).abs() <= 1e-15 * exact.abs(), "{share}");
            let (own, exact) = (sin_cos(share * TAU), libm::sincos(share * TAU));
            assert!((own.0 - exact.0).abs() < 1e-15 && (own.1 - exact.1).abs() < 1e-15, "{share}");
        }
    }
}
