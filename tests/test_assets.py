from django.templatetags.static import static

from fmea_site.assets import fingerprint


def test_browsers_keep_static_files_until_one_of_them_changes(client, tmp_path):
    served = client.head(static("js/editor/main.js"))
    assert (served.status_code, served["Cache-Control"]) == (200, "max-age=31536000, public")

    (tmp_path / "page.js").write_text("1")
    before = fingerprint(tmp_path)
    assert fingerprint(tmp_path) == before
    (tmp_path / "page.js").write_text("2")
    assert fingerprint(tmp_path) != before
