from fmea_site.assets import fingerprint


def test_the_fingerprint_changes_when_a_static_file_does(tmp_path):
    (tmp_path / "page.js").write_text("1")
    before = fingerprint(tmp_path)
    assert fingerprint(tmp_path) == before
    (tmp_path / "page.js").write_text("2")
    assert fingerprint(tmp_path) != before
