import pytest

from tests.support.structure import add_toy_car


@pytest.fixture
def toy(editor, worksheet):
    return add_toy_car(editor, worksheet)
