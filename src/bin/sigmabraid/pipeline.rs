//! Runs a job on several threads and hands on the results in the input's order.
//!
//! A chunk is some consecutive rows of input, and a part is the output of some rows of one chunk.
//!
//! Threads take turns to read a chunk. Each chunk gets a channel for its parts, and the channels
//! queue up in the order of reading. The queue is short, a chunk and a part are small but for their
//! last row, and a thread with a large part waits until it is taken: that bounds memory in bytes.

use std::sync::mpsc::{Receiver, RecvTimeoutError, SyncSender, TrySendError, sync_channel};
use std::sync::{Arc, Mutex};
use std::time::{Duration, Instant};
use std::{io, mem, thread};

use crate::failure::Failure;
use crate::input::{Chunk, Input};
use crate::job::{Job, Part};
use crate::sink::Sink;

/// Chunks grow while they take less than this, so quick rows go in bulk and slow ones singly.
const CHUNK_TIME: Duration = Duration::from_millis(4);
/// With more rows than this, the cost of taking turns is no longer felt.
const MAX_CHUNK_ROWS: usize = 4096;

/// A part is handed on when it has this size or age, though its chunk goes on. The size bounds
/// memory, and the age how long a finished row waits.
const PART_BYTES: usize = 1 << 18;
const PART_AGE: Duration = Duration::from_millis(100);

/// How many chunks for each thread may wait behind a slow one. More would cost memory, and with
/// fewer the threads idle when rows are uneven.
const QUEUE_PER_THREAD: usize = 8;

/// The stack that the main thread has on most systems.
const STACK_BYTES: usize = 8 << 20;

/// How often the progress bar moves, which is as fast as the eye follows.
const REDRAW: Duration = Duration::from_millis(100);

enum Message {
    Part(Part),
    /// The last part of a chunk, and the input's position after it.
    Last(Part, u64),
}

struct Shared {
    input: Input,
    queue: SyncSender<Receiver<Message>>,
}

/// After a failure the threads are left to end with the process: one may wait for input for ever.
pub fn run(input: Input, job: &Arc<Job>, threads: usize, sink: &mut Sink) -> Result<(), Failure> {
    let (queue, chunks) = sync_channel(QUEUE_PER_THREAD * threads);
    let shared = Arc::new(Mutex::new(Shared { input, queue }));
    let mut workers = vec![];
    for _ in 0..threads {
        let (shared, job) = (Arc::clone(&shared), Arc::clone(job));
        match thread::Builder::new().stack_size(STACK_BYTES).spawn(move || work(&shared, &job)) {
            Ok(worker) => workers.push(worker),
            Err(_) if !workers.is_empty() => break,
            Err(error) => return Err(cannot_start(error)),
        }
    }
    drop(shared);
    while let Some(parts) = receive(&chunks, sink) {
        loop {
            match receive(&parts, sink).ok_or_else(crashed)? {
                Message::Part(part) => sink.take(part)?,
                Message::Last(part, position) => {
                    sink.progress.position = position;
                    break sink.take(part)?;
                }
            }
        }
    }
    workers.into_iter().try_for_each(|worker| worker.join().map(drop).map_err(|_| crashed()))
}

/// Runs a job on one chunk, on a thread of its own so that this one can show progress.
pub fn run_one(chunk: Chunk, job: &Job, sink: &mut Sink) -> Result<(), Failure> {
    let (sender, receiver) = sync_channel(1);
    let work = move || {
        let (mut part, mut group) = (Part::default(), vec![]);
        chunk.rows().for_each(|row| job.read([row].into_iter(), &mut group));
        group.into_iter().for_each(|row| job.finish(row, &mut vec![], &mut part));
        sender.send(Message::Part(part)).is_ok()
    };
    let part = thread::scope(|scope| {
        let worker = thread::Builder::new().stack_size(STACK_BYTES).spawn_scoped(scope, work);
        let worker = worker.map_err(cannot_start)?;
        match (receive(&receiver, sink), worker.join()) {
            (Some(Message::Part(part)), Ok(_)) => Ok(part),
            _ => Err(crashed()),
        }
    });
    sink.take(part?)
}

fn cannot_start(error: io::Error) -> Failure {
    Failure::Error(format!("cannot start a thread: {error}"))
}

fn crashed() -> Failure {
    Failure::Error("a thread crashed; this is a bug in sigmabraid".into())
}

/// Waits for the next item, and keeps the progress bar alive.
fn receive<T>(channel: &Receiver<T>, sink: &mut Sink) -> Option<T> {
    loop {
        sink.progress.draw();
        match channel.recv_timeout(REDRAW) {
            Err(RecvTimeoutError::Timeout) => {}
            received => return received.ok(),
        }
    }
}

/// Returns when the input has ended or the parts are no longer taken.
fn work(shared: &Mutex<Shared>, job: &Job) -> Option<()> {
    let mut rows = 1;
    loop {
        let (sender, receiver) = sync_channel(1);
        let mut part = Part::default();
        let (chunk, position) = {
            let Shared { input, queue } = &mut *shared.lock().ok()?;
            let chunk = input.read(rows).unwrap_or_else(|failure| {
                part.failure = Some(failure);
                Some(Chunk::default())
            })?;
            queue.send(receiver).ok()?;
            (chunk, input.source.position())
        };
        let start = Instant::now();
        let part = process(job, &chunk, part, &sender)?;
        let fitting = chunk.len() as f64 * CHUNK_TIME.div_duration_f64(start.elapsed());
        rows = (fitting as usize).clamp(1, MAX_CHUNK_ROWS.min(2 * rows));
        sender.send(Message::Last(part, position)).ok()?;
    }
}

/// Works through a chunk, and returns its last part.
fn process(job: &Job, chunk: &Chunk, mut part: Part, sender: &SyncSender<Message>) -> Option<Part> {
    let mut due = Instant::now() + PART_AGE;
    let (mut rows, mut group, mut texts) = (chunk.rows().peekable(), vec![], vec![]);
    while rows.peek().is_some() {
        job.read(&mut rows, &mut group);
        for row in group.drain(..) {
            job.finish(row, &mut texts, &mut part);
            if part.failure.is_some() {
                return Some(part);
            } else if part.bytes.len() + part.pile.size() >= PART_BYTES {
                sender.send(Message::Part(mem::take(&mut part))).ok()?;
            }
        }
        if rows.peek().is_some() && Instant::now() >= due {
            due = Instant::now() + PART_AGE;
            let offered = sender.try_send(Message::Part(mem::take(&mut part)));
            if let Err(TrySendError::Full(Message::Part(refused))) = offered {
                part = refused;
            }
        }
    }
    Some(part)
}
