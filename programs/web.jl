// A web handler whose oracle is the response's status.
//
// The server catches every exception and answers 500, so the program never crashes. The oracle says that
// this is a failure all the same.
// Try: brvm run web.jl --oracle Server.answeredOk

import java.util.HashMap;
import java.util.Map;

class Server {
    static int status;

    static String greeting(Map<String, String> headers) {
        String language = headers.get("Accept-Language");
        return language.startsWith("fr") ? "Bonjour" : "Hello";
    }

    static void handle(Map<String, String> headers) {
        try {
            String body = greeting(headers);
            status = body == null || body.isEmpty() ? 204 : 200;
            System.out.println(status + " " + body);
        } catch (RuntimeException e) {
            status = 500;
            System.out.println("500 Internal Server Error");
        }
    }

    static boolean answeredOk() {
        return status == 200;
    }
}

class Main {
    public static void main(String[] args) {
        Server.handle(new HashMap<>());
    }
}
