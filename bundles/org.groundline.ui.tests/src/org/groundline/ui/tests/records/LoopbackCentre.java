package org.groundline.ui.tests.records;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicBoolean;

/** A data centre on this machine, which answers each service with fixed bytes, or keeps the client waiting. */
final class LoopbackCentre implements AutoCloseable {
    final List<String> requests = new CopyOnWriteArrayList<>();
    final AtomicBoolean clientHungUp = new AtomicBoolean();

    private final ServerSocket socket = new ServerSocket(0, 0, InetAddress.getByAddress(new byte[] {127, 0, 0, 1}));
    private final Map<String, byte[]> replies;

    /** The replies by the name of the service. One that is not among them never answers. */
    LoopbackCentre(Map<String, byte[]> replies) throws IOException {
        this.replies = replies;
        Thread.ofPlatform().daemon().start(this::serve);
    }

    String address() {
        return "http://127.0.0.1:" + socket.getLocalPort();
    }

    @Override
    public void close() throws IOException {
        socket.close();
    }

    private void serve() {
        while (!socket.isClosed()) {
            try (Socket client = socket.accept()) {
                answer(client);
            } catch (IOException closed) {
                clientHungUp.set(true);
            }
        }
    }

    private void answer(Socket client) throws IOException {
        var in = new BufferedReader(new InputStreamReader(client.getInputStream(), StandardCharsets.US_ASCII));
        String request = in.lines().takeWhile(line -> !line.isEmpty()).toList().getFirst();
        requests.add(request);
        byte[] body = replies.get(request.split("/")[2]);
        if (body == null) {
            clientHungUp.set(in.read() < 0);
            return;
        }
        OutputStream out = client.getOutputStream();
        out.write(("HTTP/1.1 200 OK\r\nConnection: close\r\nContent-Length: " + body.length + "\r\n\r\n")
                .getBytes(StandardCharsets.US_ASCII));
        out.write(body);
    }
}
