// Strategy S3: skip the statement.
//
// One subscriber has left a hole in the array. Returning forgets those after the hole, and a made-up
// subscriber is sent a letter that nobody ordered.
// Try: brvm explore skip.jl

class Subscriber {
    static int letters;
    final String name;

    Subscriber(String name) {
        this.name = name;
    }

    void send() {
        letters++;
        System.out.println("Dear " + name);
    }
}

class Newsletter {
    static void publish(Subscriber[] subscribers) {
        for (Subscriber subscriber : subscribers) {
            subscriber.send();
        }
    }
}

class Main {
    public static void main(String[] args) {
        Newsletter.publish(new Subscriber[] {new Subscriber("north office"), null, new Subscriber("south office")});
        assert Subscriber.letters == 2 : "letters sent: " + Subscriber.letters;
    }
}
