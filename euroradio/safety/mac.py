"""The MAC and the session key (Subset-037 7.2.2, 7.2.3.2)."""

from cryptography.hazmat.decrepit.ciphers.algorithms import TripleDES
from cryptography.hazmat.primitives.ciphers import Cipher, CipherContext, modes

from euroradio.identity import EtcsId
from euroradio.safety.keys import Key

_BLOCK = 8


def triple_des(key: Key) -> CipherContext:
    """Block by block: encrypt with K1, decrypt with K2, encrypt with K3."""
    return Cipher(TripleDES(key.octets), modes.ECB()).encryptor()


def session_key(kmac: Key, ra: bytes, rb: bytes) -> Key:
    """KSMAC, from the randoms of responder and initiator (Subset-037 7.2.3.2.4.15)."""
    left, right = ra[:4] + rb[:4], ra[4:] + rb[4:]
    k1, k2, k3 = kmac.octets[:8], kmac.octets[8:16], kmac.octets[16:]
    return Key(triple_des(kmac).update(left + right) + triple_des(Key(k3 + k2 + k1)).update(left))


class Mac:
    """Single DES in CBC mode, with triple DES for the last block only.

    Setting up a cipher costs more than using it, so both live as long as the connection.
    """

    def __init__(self, key: Key) -> None:
        single_des = TripleDES(key.octets[:_BLOCK] * 3)
        self._chain = Cipher(single_des, modes.CBC(bytes(_BLOCK))).encryptor()
        self._left_in_chain = bytes(_BLOCK)
        self._final = triple_des(key)

    def sign(self, receiver: EtcsId, content: bytes) -> bytes:
        """The MAC of a SaPDU: length and destination count, but are never transmitted."""
        addressed = receiver.value.to_bytes(3) + content
        return self.cbc_mac(len(addressed).to_bytes(2) + addressed)

    def cbc_mac(self, data: bytes) -> bytes:
        data += bytes(-len(data) % _BLOCK)
        leading, last = data[:-_BLOCK], data[-_BLOCK:]
        if leading:
            # The cipher will mix in what the previous MAC left; mixing it in here too cancels it.
            first = _xor(leading[:_BLOCK], self._left_in_chain)
            self._left_in_chain = self._chain.update(first + leading[_BLOCK:])[-_BLOCK:]
            last = _xor(last, self._left_in_chain)
        return self._final.update(last)


def _xor(one: bytes, other: bytes) -> bytes:
    return (int.from_bytes(one) ^ int.from_bytes(other)).to_bytes(_BLOCK)
