"""The MAC and the session key (Subset-037 7.2.2, 7.2.3.2)."""

from cryptography.hazmat.decrepit.ciphers.algorithms import TripleDES
from cryptography.hazmat.primitives.ciphers import Cipher, CipherContext, modes

from euroradio.identity import EtcsId
from euroradio.safety.keys import Key

_BLOCK = 8
_LAST_BLOCK = 2 ** (8 * _BLOCK) - 1
_ID_OCTETS = 3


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
        self._left_in_chain = 0
        self._final = triple_des(key)

    def sign(self, receiver: EtcsId, content: bytes) -> bytes:
        """The MAC of a SaPDU: length and destination count, but are never transmitted."""
        length = _ID_OCTETS + len(content)
        return self.cbc_mac((length << 8 * _ID_OCTETS | receiver.value).to_bytes(5) + content)

    def cbc_mac(self, data: bytes) -> bytes:
        leading = (len(data) - 1) // _BLOCK * _BLOCK
        padded = int.from_bytes(data) << 8 * (leading + _BLOCK - len(data))
        if leading:
            # The cipher will mix in what the previous MAC left; mixing it in here too cancels it.
            blocks = (padded ^ self._left_in_chain << 8 * leading) >> 8 * _BLOCK
            chained = self._chain.update(blocks.to_bytes(leading))
            self._left_in_chain = int.from_bytes(chained[-_BLOCK:])
            padded = padded & _LAST_BLOCK ^ self._left_in_chain
        return self._final.update(padded.to_bytes(_BLOCK))
