//! The entry point, which runs in the page and again in each worker.

fn main() {
    puzzlescope_web::start();
}
