import json

from playwright.sync_api import expect

from tests.support.panels import Panels, send


def test_changes_that_arrive_out_of_order_are_put_in_order_with_no_fetch(
    server, visit, editor, colleague, compressor
):
    panels, held = Panels.on_row(visit, editor, compressor), []

    def swap_two_updates(socket):
        def from_server(text):
            if json.loads(text)["kind"] != "update":
                socket.send(text)
            elif held:
                socket.send(text)
                socket.send(held.pop())
            else:
                held.append(text)

        upstream = socket.connect_to_server()
        upstream.on_message(from_server)
        socket.on_message(lambda text: None)  # a ping's answer would tell of the gap

    panels.page.route_web_socket("**/ws/**", swap_two_updates)
    panels.page.reload()
    Panels.on_row(visit, colleague, compressor)
    expect(panels.button("Go to Second editor")).to_be_visible()
    panels.page.route("**/updates/*", lambda route: route.abort())

    send(server, colleague, "PATCH", f"causes/{compressor.cause}/", {"text": "First", "remarks": "Kept"})
    send(server, colleague, "PATCH", f"causes/{compressor.cause}/", {"text": "Second"})

    expect(panels.field("Cause")).to_have_value("Second")
    expect(panels.field("Remarks")).to_have_value("Kept")
