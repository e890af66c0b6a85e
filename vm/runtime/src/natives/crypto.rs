//! The hash functions behind `MessageDigest`, and the block cipher behind `Cipher`.

use aes::cipher::{BlockCipherDecrypt, BlockCipherEncrypt, KeyInit};
use sha2::Digest;

use super::prelude::*;

pub(super) fn find(key: &str) -> Option<Native> {
    Some(match key.strip_prefix("brvm.security.")? {
        "Digests.sum(String,byte[])" => native(sum),
        "AesModes.transform(byte[],byte[],boolean)" => native(aes_block),
        _ => return None,
    })
}

fn sum(vm: &mut Vm, algorithm: String, input: Ref) -> Outcome<Option<Ref>> {
    vm.charge(vm.length(input))?;
    let input = vm.array::<u8>(input);
    let sum = match algorithm.as_str() {
        "MD5" => md5::Md5::digest(input).to_vec(),
        "SHA1" => sha1::Sha1::digest(input).to_vec(),
        "SHA224" => sha2::Sha224::digest(input).to_vec(),
        "SHA256" => sha2::Sha256::digest(input).to_vec(),
        "SHA384" => sha2::Sha384::digest(input).to_vec(),
        "SHA512" => sha2::Sha512::digest(input).to_vec(),
        "SHA512/224" => sha2::Sha512_224::digest(input).to_vec(),
        "SHA512/256" => sha2::Sha512_256::digest(input).to_vec(),
        _ => return Ok(None),
    };
    vm.new_array(&sum).map(Some)
}

fn aes_block(vm: &mut Vm, key: Ref, block: Ref, encrypt: bool) -> Outcome<Ref> {
    let (key, block) = (vm.array::<u8>(key), vm.array::<u8>(block));
    let result = match key.len() {
        16 => transform::<aes::Aes128>(key, block, encrypt),
        24 => transform::<aes::Aes192>(key, block, encrypt),
        _ => transform::<aes::Aes256>(key, block, encrypt),
    };
    vm.new_array(&result.ok_or_else(|| throw("java.lang.IllegalArgumentException", "not an AES key and block"))?)
}

fn transform<C: KeyInit + BlockCipherEncrypt + BlockCipherDecrypt>(
    key: &[u8],
    block: &[u8],
    encrypt: bool,
) -> Option<Vec<u8>> {
    let (cipher, mut block) = (C::new_from_slice(key).ok()?, aes::cipher::Block::<C>::try_from(block).ok()?);
    if encrypt {
        cipher.encrypt_block(&mut block)
    } else {
        cipher.decrypt_block(&mut block)
    }
    Some(block.to_vec())
}
