//! Random numbers that are the same on every platform and in every release.

/// Number `index` of the SplitMix64 sequence with this seed, in [0, 1). Saved scenes depend on
/// these exact values.
pub fn uniform(seed: u64, index: usize) -> f64 {
    let mut bits = seed.wrapping_add((index as u64 + 1).wrapping_mul(0x9e37_79b9_7f4a_7c15));
    bits = (bits ^ (bits >> 30)).wrapping_mul(0xbf58_476d_1ce4_e5b9);
    bits = (bits ^ (bits >> 27)).wrapping_mul(0x94d0_49bb_1331_11eb);
    ((bits ^ (bits >> 31)) >> 11) as f64 / (1u64 << 53) as f64
}

#[cfg(test)]
mod tests {
    #[test]
    fn the_sequence_is_splitmix64() {
        let first_outputs_for_seed_zero: [u64; 2] = [0xe220_a839_7b1d_cdaf, 0x6e78_9e6a_a1b9_65f4];
        for (index, bits) in first_outputs_for_seed_zero.into_iter().enumerate() {
            assert_eq!(super::uniform(0, index), (bits >> 11) as f64 / 2f64.powi(53));
        }
    }
}
