import pytest

from tests.support.released import Installation


@pytest.fixture
def old(committed, settings, tmp_path):
    settings.MEDIA_ROOT = tmp_path / "files"
    return Installation()
