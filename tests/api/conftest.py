import pytest

from tests.support.sync import Plant


@pytest.fixture
def plant(editor, worksheet):
    return Plant(editor, worksheet)


@pytest.fixture
def base(plant):
    return plant.sync()["next_base_seq"]
