// The paper's example: a page for a visitor who has no session.
//
// Returning null at line 18 only moves the failure to line 22, where a second decision is needed.
// Try: brvm run session.jl --zeta 0.5 --laps 200

class Home {
    final Html page = new Html();

    /** The visitor's cookie has expired. */
    Session getUserSession() {
        return null;
    }

    /** Written for visitors who are signed in. */
    Date getLastConnectionDate() {
        Session session = getUserSession();

        return session.getLastConnection();
    }

    void show() {
        page.write(getLastConnectionDate().toString());
    }
}

class Session {
    private final Date opened = new Date();

    Date getLastConnection() {
        return opened;
    }
}

class Date {
    @Override
    public String toString() {
        return "just now";
    }
}

class Html {
    String body = "";

    void write(String text) {
        body += "<p>Last visit: " + text + "</p>";
    }
}

class Main {
    public static void main(String[] args) {
        Home home = new Home();
        home.show();
        System.out.println(home.page.body);
        assert home.page.body.contains("Last visit") : "the page is blank";
    }
}
