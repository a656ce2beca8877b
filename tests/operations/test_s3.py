import io

import boto3
import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from moto.server import ThreadedMotoServer

from fmea_site import environment
from fmea_site.backup.restoring import restore
from fmea_site.backup.writing import back_up
from fmea_site.errors import Invalid
from fmea_site.startup import check_installation
from tests.support.imports import PEN, as_csv, import_file
from tests.support.installation import empty_the_database
from tests.support.reports import report, text_of
from worksheets.audit.verification import verify_all
from worksheets.services import evidence
from worksheets.services.imports import uploads


@pytest.fixture
def use_bucket(monkeypatch, settings):
    """With keys given, boto looks for no others."""
    mock = ThreadedMotoServer("127.0.0.1", 0, verbose=False)
    mock.start()
    endpoint = "http://{}:{}".format(*mock.get_host_and_port())
    for name in ("AWS_ACCESS_KEY_ID", "AWS_SECRET_ACCESS_KEY"):
        monkeypatch.setenv(name, "for-the-mock")
    monkeypatch.setenv("AWS_EC2_METADATA_DISABLED", "true")
    monkeypatch.setenv("no_proxy", "127.0.0.1")
    s3 = boto3.Session().resource("s3", endpoint_url=endpoint, region_name="us-east-1")

    def use(name, *, create=True):
        monkeypatch.setenv("FMEA_STORAGE_URL", f"s3://{name}/fmea?endpoint={endpoint}&region=us-east-1")
        settings.STORAGES = settings.STORAGES | {"default": environment.file_store()}
        return s3.create_bucket(Bucket=name) if create else None

    yield use
    mock.stop()


@pytest.mark.once
def test_imports_evidence_reports_and_backups_work_in_a_bucket(
    committed, use_bucket, editor, project, compressor
):
    def folders(bucket):
        return {stored.key.split("/")[1] for stored in bucket.objects.all()}

    use_bucket("missing", create=False)
    with pytest.raises(Invalid, match=r"file store cannot be used.*NoSuchBucket"):
        check_installation()
    first = use_bucket("first")
    pen = import_file(editor, project, as_csv(PEN))
    uploads.sweep()
    [piece] = evidence.attach(
        compressor.action, actor=editor.actor, files=[SimpleUploadedFile("run.txt", b"Passed")]
    )
    assert "432" in text_of(report(editor, pen))
    assert folders(first) == {"evidence", "report-parts", "reports"}

    backup = io.BytesIO()
    back_up(backup)
    empty_the_database()
    second = use_bucket("second")
    restore(backup)

    assert folders(second) == {"evidence", "reports"}
    assert len(list(verify_all())) == 2
    assert editor.api.get(f"evidence/{piece['id']}/file/").getvalue() == b"Passed"
