// Strategy S1: use a value that is already there.
//
// The indoor sensor is unplugged. A made-up sensor reads 0 degrees and the roof is too cold: only the
// hall's sensor keeps the heating off.
// Try: brvm explore reuse.jl

class Sensor {
    final int degrees;

    Sensor(int degrees) {
        this.degrees = degrees;
    }
}

class Thermostat {
    Sensor indoor;
    Sensor hall = new Sensor(21);
    Sensor roof = new Sensor(4);
    boolean heating = true;

    void adjust() {
        if (indoor.degrees >= 20) {
            heating = false;
        }
    }
}

class Main {
    public static void main(String[] args) {
        Thermostat thermostat = new Thermostat();
        thermostat.adjust();
        assert !thermostat.heating : "heating a warm house";
    }
}
