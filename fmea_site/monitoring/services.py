"""Whether the services around us answer."""

from django.conf import settings
from redis import Redis, RedisError
from redis.backoff import NoBackoff
from redis.retry import Retry


def redis_fault() -> str:
    """Why Redis cannot be used, or nothing."""
    options = {"socket_connect_timeout": 1, "socket_timeout": 1, "retry": Retry(NoBackoff(), 0)}
    try:
        with Redis.from_url(settings.REDIS_URL, **options) as redis:
            redis.ping()
    except RedisError as error:
        return str(error)
    return ""
