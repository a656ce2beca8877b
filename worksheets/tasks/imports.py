from fmea_site.jobs.registry import periodic
from worksheets.services import creation


@periodic(seconds=900)
def discard_abandoned_imports() -> None:
    creation.discard_abandoned()
