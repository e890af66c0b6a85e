//! The hash functions behind `MessageDigest`.

use sha2::Digest;

use super::prelude::*;

pub(super) fn find(key: &str) -> Option<Native> {
    (key == "brvm.security.Digests.sum(String,byte[])").then(|| native(sum))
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
