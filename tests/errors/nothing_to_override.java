class Main {
    @Override
    public String tostring() {
        return "main";
    }

    @Override
    public boolean equals(Main other) {
        return true;
    }
}
