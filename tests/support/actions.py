"""An action's steps, as a script takes them."""

from tests.support.cast import PASSWORD


def etag(person, action_id):
    return person.api.get(f"actions/{action_id}/")["ETag"]


def complete(person, action_id, **results):
    """By default to O 3 and D 3, which takes the compressor's action from 168 to 36."""
    stated = results or {"result_occurrence": 3, "result_detection": 3}
    response = person.api.post(f"actions/{action_id}/complete/", {"taken": "Sensor fitted"} | stated)
    assert response.status_code == 200, response.content
    return response.json()


def try_to_sign(person, action_id, *, seen=None, **body):
    headers = {"If-Match": seen or etag(person, action_id)}
    return person.api.post(f"actions/{action_id}/sign-off/", {"password": PASSWORD} | body, headers=headers)


def sign(person, action_id, **body):
    response = try_to_sign(person, action_id, **body)
    assert response.status_code == 200, response.content
    return response.json()


def try_to_confirm(person, action_id, *, seen=None, **body):
    headers = {"If-Match": seen or person.api.get(f"actions/{action_id}/review/")["ETag"]}
    return person.api.post(f"actions/{action_id}/confirm/", {"password": PASSWORD} | body, headers=headers)


def confirm(person, action_id, **body):
    response = try_to_confirm(person, action_id, **body)
    assert response.status_code == 200, response.content
    return response.json()


def adopt(person, action_id):
    return person.api.post(f"actions/{action_id}/make-control/", {"adopt_ratings": True})


def drop(person, action_id, step="no-action-needed"):
    response = person.api.post(f"actions/{action_id}/{step}/", {"reason": "The risk is small"})
    assert response.status_code == 200, response.content
