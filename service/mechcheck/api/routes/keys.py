"""API keys. Once any is set, everything under /v1 and /metrics needs one."""

import hashlib
import hmac
import os
from collections.abc import Iterator

from flask import Blueprint, current_app, request
from flask.blueprints import BlueprintSetupState
from werkzeug.datastructures import WWWAuthenticate
from werkzeug.exceptions import Unauthorized

from mechcheck.messages import Message

KEY_HEADER = "X-API-Key"
_DIGESTS = "mechcheck.key_digests"
_GUARDED = ("/v1/", "/metrics/")

blueprint = Blueprint("keys", __name__)


def configured_keys() -> list[str]:
    """The keys in MECHCHECK_API_KEYS."""
    return [key.strip() for key in os.environ.get("MECHCHECK_API_KEYS", "").split(",") if key.strip()]


def keys_are_set() -> bool:
    """Whether this application asks for a key."""
    return bool(current_app.extensions[_DIGESTS])


def is_guarded(path: str) -> bool:
    """Whether a path needs a key, even if no route has it."""
    return f"{path}/".startswith(_GUARDED)


@blueprint.record_once
def _guard_if_keys_are_set(state: BlueprintSetupState) -> None:
    state.app.extensions[_DIGESTS] = [_digest(os.fsencode(key)) for key in configured_keys()]
    if state.app.extensions[_DIGESTS]:
        state.app.before_request(_require_key)


def _require_key() -> None:
    if not is_guarded(request.path):
        return
    known = current_app.extensions[_DIGESTS]
    offered = [_digest(key.encode("latin-1", "replace")) for key in _offered_keys()]
    # Every pair is compared, and digests have one length, so the time taken says nothing of any key.
    if not sum(hmac.compare_digest(one, other) for one in offered for other in known):
        missing = Message("Send an API key, as 'Authorization: Bearer KEY' or '{header}: KEY'.", header=KEY_HEADER)
        challenge = WWWAuthenticate("Bearer", {"realm": "mechcheck API"})
        raise Unauthorized(Message("The API key is not valid.") if offered else missing, www_authenticate=challenge)


def _offered_keys() -> Iterator[str]:
    scheme, _, token = request.headers.get("Authorization", "").strip().partition(" ")
    if scheme.lower() == "bearer" and token:
        yield token.strip()
    if key := request.headers.get(KEY_HEADER, "").strip():
        yield key


def _digest(key: bytes) -> bytes:
    return hashlib.sha256(key).digest()
