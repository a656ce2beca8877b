"""Django's PostgreSQL backend, with a pool that fails at once in an outage and recovers at once after it.

Left to itself the pool makes each request wait out its timeout, hides the cause, tries its dead
connections one by one with growing pauses, and backs off for minutes before it connects again.
"""

import threading
from typing import Any

from django.db.backends.postgresql import base
from psycopg import OperationalError
from psycopg_pool import ConnectionPool, PoolClosed

_lock = threading.Lock()


class _Stale(OperationalError):
    pass


class DatabaseWrapper(base.DatabaseWrapper):
    pool: Any
    _connection_pools: dict[str, Any]

    def get_new_connection(self, conn_params: dict[str, Any]) -> Any:
        if not self.pool:
            return super().get_new_connection(conn_params)
        try:
            return self._from_pool(conn_params)
        except (_Stale, PoolClosed):
            return self._from_pool(conn_params)

    def _from_pool(self, conn_params: dict[str, Any]) -> Any:
        if self.pool.closed:
            self.Database.connect(**conn_params).close()  # raises the true cause, and now
        connection = super().get_new_connection(conn_params)
        try:
            ConnectionPool.check_connection(connection)
        except OperationalError as error:
            self._retire(connection._pool)
            raise _Stale(str(error)) from error
        return connection

    def _close(self) -> None:
        if self.connection is not None and self.connection.broken and self.pool:
            self._retire(self.connection._pool)
        super()._close()  # type: ignore[misc]

    def _retire(self, pool: Any) -> None:
        """Where one connection has died, the others have too."""
        with _lock:
            if self._connection_pools.get(self.alias) is pool:
                del self._connection_pools[self.alias]
        pool.close(timeout=0)
