"""What can stand between a server and its database: distance, and a pooler."""
import asyncio
import contextlib
import shutil
import tempfile
import threading
import time
from collections.abc import Iterator

from harness import Postgres, free_port, server


@contextlib.contextmanager
def delayed(port: int, round_trip: float) -> Iterator[int]:
    """Yields a port that leads to `port`, with that many seconds added to each round trip."""
    async def pump(source: asyncio.StreamReader, target: asyncio.StreamWriter) -> None:
        # Each packet has its own due time, so packets that are sent together arrive together.
        packets: asyncio.Queue[tuple[float, bytes]] = asyncio.Queue()

        async def deliver() -> None:
            while True:
                due, data = await packets.get()
                if not data:
                    return target.close()
                await asyncio.sleep(due - time.monotonic())
                target.write(data)

        delivery = asyncio.create_task(deliver())
        with contextlib.suppress(OSError):
            while received := await source.read(1 << 16):
                packets.put_nowait((time.monotonic() + round_trip / 2, received))
        packets.put_nowait((0, b""))
        await delivery

    async def connect(from_client: asyncio.StreamReader, to_client: asyncio.StreamWriter) -> None:
        from_database, to_database = await asyncio.open_connection("127.0.0.1", port)
        await asyncio.gather(pump(from_client, to_database), pump(from_database, to_client))

    loop = asyncio.new_event_loop()
    listener = loop.run_until_complete(asyncio.start_server(connect, "127.0.0.1", 0))
    threading.Thread(target=loop.run_forever, daemon=True).start()
    try:
        yield listener.sockets[0].getsockname()[1]
    finally:
        loop.call_soon_threadsafe(listener.close)


@contextlib.contextmanager
def pooled(postgres: Postgres) -> Iterator[int]:
    """Yields the port of a PgBouncer in transaction mode."""
    port = free_port()
    with tempfile.NamedTemporaryFile("w", suffix=".ini") as file:
        file.write("\n".join([
            "[databases]", f"* = host=127.0.0.1 port={postgres.port} user=postgres",
            "[pgbouncer]", "listen_addr = 127.0.0.1", f"listen_port = {port}", "unix_socket_dir =", "auth_type = any", "pool_mode = transaction", ""]))
        file.flush()
        program = shutil.which("pgbouncer") or "/usr/sbin/pgbouncer"
        with server([program, *(["--user", postgres.user] if postgres.user else []), file.name], port, {}):
            yield port
