// Using a value once (S1a, S2a), or storing it too (S1b, S2b).
//
// Nobody made the list. A new one that is used once is thrown away with the song in it.
// Try: brvm explore store.jl

import java.util.List;

class Playlist {
    List<String> songs;

    void add(String song) {
        songs.add(song);
    }
}

class Main {
    public static void main(String[] args) {
        Playlist playlist = new Playlist();
        playlist.add("Overture");
        playlist.add("Finale");
        System.out.println(playlist.songs);
        assert playlist.songs != null && playlist.songs.size() == 2 : "songs were lost";
    }
}
