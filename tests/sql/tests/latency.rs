use std::{
    io::{self, Read, Write},
    net::{Shutdown, TcpListener, TcpStream},
    thread,
    time::Duration,
};

/// The URL of a proxy that delays the server's answers. Otherwise one may come before the driver has
/// had to wait for it, and the move could not be cancelled there.
pub fn with_latency(url: &str) -> String {
    let (user, server) = url.split_once('@').unwrap();
    let (listener, server) = (TcpListener::bind("127.0.0.1:0").unwrap(), server.to_owned());
    let url = format!("{user}@{}", listener.local_addr().unwrap());
    thread::spawn(move || {
        for client in listener.incoming().flatten() {
            let server = TcpStream::connect(&server).unwrap();
            let ends = (client.try_clone().unwrap(), server.try_clone().unwrap());
            thread::spawn(move || forward(ends.0, ends.1, Duration::ZERO));
            thread::spawn(move || forward(server, client, Duration::from_millis(1)));
        }
    });
    url
}

fn forward(mut from: TcpStream, mut to: TcpStream, delay: Duration) -> io::Result<()> {
    to.set_nodelay(true)?;
    let mut buffer = [0; 8192];
    while let Ok(length @ 1..) = from.read(&mut buffer) {
        thread::sleep(delay);
        to.write_all(&buffer[..length])?;
    }
    to.shutdown(Shutdown::Both)
}
