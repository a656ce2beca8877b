from fmea_site.jobs.registry import periodic
from fmea_site.rest import idempotency


@periodic(seconds=600)
def forget_idempotency_keys() -> None:
    idempotency.expired().delete()
