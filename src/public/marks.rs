//! People in the order of a time, in a few passes and without comparing them.

/// A time that is not negative, whose bits therefore sort as it does, and a place in the crowd.
pub type Mark = (u64, u32);

const DIGIT_BITS: u32 = 9;
const DIGITS: usize = 1 << DIGIT_BITS;
/// For fewer, clearing the counts takes longer than comparing.
const FEWEST_COUNTED: usize = 100;

/// The soonest first. Times are finite.
pub fn in_order(mut marks: Vec<Mark>) -> Vec<Mark> {
    if marks.len() < FEWEST_COUNTED {
        marks.sort_unstable();
        return marks;
    }
    let (least, most) = (marks.iter())
        .fold((u64::MAX, 0), |(least, most), mark| (mark.0.min(least), mark.0.max(most)));
    let (least, most) = (f64::from_bits(least), f64::from_bits(most));
    let scale = (DIGITS * DIGITS - 1) as f64 / (most - least).max(1e-9);
    let slot = |mark: &Mark| ((f64::from_bits(mark.0) - least) * scale) as u32;

    // Each a slot of two digits, with the mark's index behind it.
    let mut keys: Vec<(u32, u32)> = marks.iter().map(slot).zip(0..).collect();
    let mut spare = keys.clone();
    for shift in [0, DIGIT_BITS] {
        let digit = |key: &(u32, u32)| (key.0 >> shift) as usize % DIGITS;
        let mut starts = [0_u32; DIGITS];
        keys.iter().for_each(|key| starts[digit(key)] += 1);
        starts.iter_mut().fold(0, |so_far, count| so_far + std::mem::replace(count, so_far));
        for key in &keys {
            spare[starts[digit(key)] as usize] = *key;
            starts[digit(key)] += 1;
        }
        std::mem::swap(&mut keys, &mut spare);
    }
    let mut sorted: Vec<Mark> = keys.iter().map(|key| marks[key.1 as usize]).collect();

    // Only marks that share a slot can still be out of order.
    let mut next = 1;
    while let Some(ahead) = sorted[next - 1..].windows(2).position(|pair| pair[1] < pair[0]) {
        let (at, own) = (next + ahead, keys[next + ahead].0);
        let from = at - keys[..at].iter().rev().take_while(|key| key.0 == own).count();
        next = at + keys[at..].iter().take_while(|key| key.0 == own).count();
        sorted[from..next].sort_unstable();
    }
    sorted
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::exercise::tests::seeded;

    proptest! {
        #![proptest_config(seeded(64))]

        #[test]
        fn the_order_is_that_of_a_plain_sort(
            times in prop::collection::vec(prop_oneof![Just(60.0), 0.0..1e-3, 0.0..1e4_f64], 0..600),
        ) {
            let mut marks: Vec<Mark> = times.iter().map(|time| time.to_bits()).zip(0..).collect();
            let ordered = in_order(marks.clone());
            marks.sort_unstable();
            prop_assert_eq!(ordered, marks);
        }
    }
}
