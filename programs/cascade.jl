// A cascade: each made-up object has another null inside.
//
// Take the decisions yourself with `brvm step cascade.jl`.
// Try: brvm explore cascade.jl

class City {
    int postage = 5;
}

class Address {
    City city;
}

class Customer {
    Address address;
}

class Parcel {
    Customer customer;
    int stamps;

    void frank() {
        stamps = customer.address.city.postage;
    }
}

class Main {
    public static void main(String[] args) {
        Parcel parcel = new Parcel();
        parcel.frank();
        assert parcel.stamps > 0 : "the parcel has no stamps";
    }
}
